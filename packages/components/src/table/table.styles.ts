import { css } from 'lit';
import { cellStyles } from '../internal/cell.styles.js';
import { dataListStyles } from '../internal/data-list.styles.js';
import { color, fontSize, radius, space } from '../internal/tokens.js';

export const styles = css`
  ${dataListStyles}
  ${cellStyles}
  :host {
    --_row: var(--nemo-table-row-height, ${space(9)});
    --_skeleton-column: 26%;
  }
  .body:has(.head:not([hidden])) {
    --_head: ${space(8)};
  }
  .rows,
  .head {
    min-width: var(--_width);
  }
  .row {
    display: grid;
    grid-template: 100% / var(--_tracks);
    border-bottom: 1px solid ${color('border')};
    background: var(--_shade, var(--_paper));
    font-variant-numeric: tabular-nums;
  }
  .rows .row {
    contain: size layout;
  }
  .final {
    border-bottom-color: transparent;
  }
  .striped {
    --_paper: color-mix(in srgb, ${color('raised')} 50%, ${color('surface')});
  }
  .rows .row:hover {
    --_shade: ${color('raised')};
  }
  .rows .row[aria-selected='true'] {
    --_shade: ${color('selection')};
  }
  .cell {
    display: flex;
    align-items: center;
    min-width: 0;
    padding-inline: ${space(3)};
    overflow: hidden;
    background: var(--_shade, var(--_paper));
    font-weight: var(--_weight);
  }
  .first {
    padding-inline-start: ${space(4)};
  }
  .last {
    padding-inline-end: ${space(4)};
  }
  .rows .first {
    font-weight: var(--_weight, 500);
  }
  [aria-selected='true'] .first {
    border-inline-start: 2px solid ${color('primary')};
    padding-inline-start: calc(${space(4)} - 2px);
  }
  .center {
    justify-content: center;
  }
  .end {
    justify-content: end;
  }
  /* A width that was chosen for the bare word should hold its tag too. */
  .start .status {
    margin-inline-end: ${space(-2.5)};
  }
  .muted {
    color: ${color('muted-foreground')};
  }
  .text {
    unicode-bidi: plaintext;
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 2;
    height: var(--_head);
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
    font-weight: 500;
    user-select: none;
    --_paper: ${color('surface')};
    --nemo-icon-size: 12px;
  }
  .head .cell {
    position: relative;
    cursor: pointer;
  }
  .head .cell:hover,
  .head [aria-sort] {
    color: ${color('foreground')};
  }
  .row .pinned {
    position: sticky;
    z-index: 1;
    background: var(--_shade, var(--_paper, ${color('surface')}));
  }
  .pin-start:not(:has(+ .pin-start)) {
    border-inline-end: 1px solid ${color('border')};
  }
  :not(.pin-end) + .pin-end {
    border-inline-start: 1px solid ${color('border')};
  }
  .order {
    display: flex;
    margin-inline: ${space(1)};
  }
  [aria-sort='descending'] .order {
    rotate: 180deg;
  }
  /* In a column of numbers the label stays flush with them. */
  .end .order {
    order: -1;
  }
  .more {
    display: flex;
    position: absolute;
    inset-inline-end: ${space(2)};
    padding: ${space(1)};
    border-radius: ${radius(4)};
    background: ${color('raised')};
    visibility: hidden;
  }
  .end .more {
    inset-inline: ${space(1)} auto;
  }
  .cell:hover .more,
  :focus-visible .current .more {
    visibility: visible;
  }
  .resize {
    position: absolute;
    inset-block: ${space(1.5)};
    inset-inline-end: 0;
    width: ${space(2)};
    cursor: col-resize;
    touch-action: none;
  }
  .head:hover .resize {
    border-inline-end: 1px solid ${color('border-strong')};
  }
  .tick {
    display: flex;
    flex: none;
    order: -2;
    margin-inline-end: auto;
    padding-block: ${space(2)};
    padding-inline-end: ${space(3)};
    cursor: pointer;
  }
  .start .tick {
    margin: 0;
  }
  .tick .glyph {
    width: 16px;
    height: 16px;
    padding: 1px;
    border: 1px solid ${color('border-strong')};
    border-radius: ${radius(4)};
    stroke: none;
    stroke-width: 3;
  }
  :is([aria-selected='true'], .has-all) .tick .glyph {
    border-color: ${color('primary')};
    background: ${color('primary')};
    stroke: ${color('primary-foreground')};
  }
  nemo-dropdown-button::part(button) {
    opacity: 0;
  }
  .group {
    cursor: pointer;
    user-select: none;
    --_paper: ${color('raised')};
  }
  .group .cell {
    grid-column: 1 / -1;
    overflow: visible;
  }
  .heading {
    display: flex;
    position: sticky;
    inset-inline-start: ${space(4)};
    align-items: center;
    gap: ${space(2)};
    min-width: 0;
  }
  .heading .count {
    font-weight: 400;
  }
`;
