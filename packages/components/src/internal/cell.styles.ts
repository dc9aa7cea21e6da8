import { css } from 'lit';
import { color, fontSize, radius, space } from './tokens.js';
import { toneStyles } from './tone.styles.js';

/** What `renderCell` draws. */
export const cellStyles = css`
  ${toneStyles}
  .blank::before {
    content: '–' / '';
    color: ${color('muted-foreground')};
  }
  /* The tint is opaque, so that it does not deepen on a selected row. */
  .status {
    display: flex;
    align-items: center;
    gap: ${space(1.5)};
    min-width: 0;
    padding: 0 ${space(2)};
    border-radius: ${radius(999)};
    background: color-mix(
      in srgb,
      var(--_fill, ${color('muted-foreground')}) 14%,
      ${color('surface')}
    );
    color: var(--_ink, ${color('muted-foreground')});
    font-size: ${fontSize(12)};
    font-weight: 500;
    line-height: ${space(5)};
  }
  .status::before {
    content: '';
    border: 3px solid;
    border-radius: 50%;
  }
  .bar {
    flex: 0 1 ${space(16)};
    height: 4px;
    margin-inline-end: ${space(2)};
    border-radius: ${radius(2)};
    background: ${color('raised')};
    forced-color-adjust: none;
  }
  .bar::before {
    content: '';
    display: block;
    width: var(--_share);
    height: 100%;
    border-radius: inherit;
    background: var(--_fill, ${color('chart-1')});
  }
  .bar + .text {
    flex: none;
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
  }
  a {
    display: flex;
    min-width: 0;
    color: ${color('primary')};
    text-underline-offset: 2px;
  }
`;
