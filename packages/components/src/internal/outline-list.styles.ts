import { css } from 'lit';
import { dataListStyles } from './data-list.styles.js';
import { color, radius, space } from './tokens.js';

/** What `OutlineList` draws. */
export const outlineListStyles = css`
  ${dataListStyles}
  :host([data-card]) .body {
    margin-block: ${space(2)};
  }
  :host([data-card]) .viewport {
    padding-inline: ${space(2)};
  }
  .row {
    display: flex;
    align-items: center;
    padding-inline: ${space(1)} ${space(2)};
    border-radius: ${radius()};
  }
  .row:hover {
    background: ${color('raised')};
  }
  /* One hairline for each ancestor, under its chevron. */
  .guides {
    flex: none;
    align-self: stretch;
    width: calc(var(--_depth) * ${space(4)});
    background: linear-gradient(
        90deg,
        #0000 ${space(3)},
        ${color('border')} 0 calc(${space(3)} + 1px),
        #0000 0
      )
      0 0 / ${space(4)} 100%;
  }
  .guides:dir(rtl) {
    scale: -1 1;
  }
  .chevron {
    align-items: center;
    justify-content: center;
    width: ${space(6)};
    height: ${space(6)};
    cursor: pointer;
  }
`;
