import { css } from 'lit';
import { dataListStyles } from '../internal/data-list.styles.js';
import { color, fontSize, measure, shadow, space } from '../internal/tokens.js';

export const styles = css`
  ${dataListStyles}
  :host {
    --_row: ${space(5)};
  }
  .body {
    margin-block: ${space(1)};
  }
  /* A log that is about to start should not jump in size when it does. */
  .body.empty {
    --_fit: initial;
  }
  .viewport {
    direction: ltr;
    font-family: ${measure('font-family-mono')};
    font-size: ${fontSize(12)};
    line-height: var(--_row);
    tab-size: 4;
  }
  :host([wrap]) .viewport {
    scrollbar-gutter: stable;
  }
  .gauge {
    width: 20ch;
  }
  .rows > .line {
    display: flex;
    gap: ${space(3)};
    width: max-content;
    min-width: 100%;
    padding-inline: ${space(4)};
    white-space: pre;
  }
  :host([wrap]) .line {
    width: auto;
    height: auto;
    min-height: var(--_row);
  }
  :host([wrap]) .message {
    flex: 1;
    min-width: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .line:hover {
    background: ${color('raised')};
  }
  .number,
  .time {
    flex: none;
    color: ${color('muted-foreground')};
  }
  .number {
    min-width: var(--_digits);
    text-align: end;
    user-select: none;
  }
  .tools .action {
    min-height: ${space(7)};
  }
  .action[aria-pressed='true'] {
    border-color: ${color('primary')};
    background: ${color('selection')};
    color: ${color('primary')};
  }
  .latest {
    position: absolute;
    inset-block-end: ${space(3)};
    inset-inline-end: ${space(5)};
    box-shadow: ${shadow(4)};
    --nemo-icon-size: 14px;
  }
  @media (forced-colors: active) {
    .action[aria-pressed='true'] {
      outline: 2px solid Highlight;
    }
  }
`;
