import { css } from 'lit';
import { cellStyles } from '../internal/cell.styles.js';
import { dataCardStyles } from '../internal/data-card.styles.js';
import { color, fontSize, space } from '../internal/tokens.js';

export const styles = css`
  ${dataCardStyles}
  ${cellStyles}
  :host([data-card]) [part~='header'] {
    border-bottom: 1px solid ${color('border')};
  }
  /* One grid through all sections, so that their values line up. */
  .body {
    display: grid;
    flex: 1 1 auto;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    align-content: start;
    gap: ${space(3)} ${space(6)};
    overflow: auto;
    outline-offset: -2px;
  }
  :host([data-card]) .body:is(.ready, .stale) {
    padding: ${space(3)} ${space(4)};
  }
  .body:not(.ready, .stale) {
    display: flex;
    min-height: ${space(36)};
  }
  section,
  dl,
  .field {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    margin: 0;
  }
  section + section {
    padding-top: ${space(3)};
    border-top: 1px solid ${color('border')};
  }
  h3 {
    grid-column: 1 / -1;
    margin: 0 0 ${space(1)};
    font-size: ${fontSize(13)};
    font-weight: 600;
  }
  .field {
    padding-block: ${space(1)};
    overflow-wrap: anywhere;
  }
  dt {
    min-width: ${space(16)};
    color: ${color('muted-foreground')};
  }
  dd {
    display: flex;
    align-items: center;
    margin: 0;
    background: var(--_paper);
    font-weight: var(--_weight);
    font-variant-numeric: tabular-nums;
  }
  .text {
    white-space: pre-wrap;
  }
`;
