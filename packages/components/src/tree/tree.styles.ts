import { css } from 'lit';
import { outlineListStyles } from '../internal/outline-list.styles.js';
import { color, fontSize, space } from '../internal/tokens.js';

export const styles = css`
  ${outlineListStyles}
  :host {
    --_row: var(--nemo-tree-row-height, ${space(8)});
  }
  .row {
    background: var(--_paper);
    cursor: pointer;
    user-select: none;
  }
  .chevron {
    margin-inline-end: ${space(1)};
  }
  .row[aria-selected='true'] {
    background: ${color('selection')};
    box-shadow: inset 0 0 0 1px var(--_mark, transparent);
    font-weight: 500;
  }
  .row[aria-disabled] {
    opacity: 0.5;
    cursor: not-allowed;
  }
  nemo-icon {
    flex: none;
    margin-inline-end: ${space(2)};
    color: ${color('muted-foreground')};
  }
  [aria-selected='true'] nemo-icon {
    color: ${color('primary')};
  }
  .note {
    flex: 1;
    margin-inline-start: ${space(2)};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
  }
  .failure {
    color: ${color('danger')};
  }
`;
