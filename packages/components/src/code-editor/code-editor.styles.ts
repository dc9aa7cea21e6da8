import { css } from 'lit';
import { fieldStyles } from '../internal/form/styles.js';
import { color, fontSize, measure, space } from '../internal/tokens.js';

export const styles = [
  fieldStyles,
  css`
    :host {
      min-width: min(${space(50)}, 100%);
    }
    [part='field'] {
      position: relative;
      flex: 1 1 auto;
      height: calc(var(--_rows) * 1lh + ${space(2.5)} + 2px);
      overflow: hidden;
      font-size: ${fontSize(13)};
      line-height: calc(20 / 13);
      isolation: isolate;
    }
    [part='field']:has(.cm-content:focus) {
      outline: 2px solid ${color('focus')};
      outline-offset: -1px;
    }
    /* Find and replace needs room of its own, even in a short editor. */
    [part='field']:has(.cm-search) {
      min-height: ${space(40)};
    }
    .editor,
    pre {
      position: absolute;
      inset: 0;
    }
    pre,
    p {
      margin: 0;
    }
    pre {
      padding: ${space(1.25)} ${space(2.5)};
      font-family: ${measure('font-family-mono')};
    }
  `,
];
