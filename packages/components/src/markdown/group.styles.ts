import { css } from 'lit';
import { space } from '../internal/tokens.js';

/** The groups of blocks in a long text. */
export const groupStyles = css`
  .group {
    display: flow-root;
    contain-intrinsic-block-size: auto 1000px;
  }
  .far {
    content-visibility: auto;
  }
  /* No margin collapses into a group, so a heading adds only what the margin above it lacks. */
  .group > :is(h1, h2, h3, h4, h5, h6):first-child {
    margin-top: ${space(2)};
  }
  .group:last-child > :last-child {
    margin-bottom: 0;
  }
`;
