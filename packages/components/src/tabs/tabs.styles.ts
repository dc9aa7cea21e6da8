import { css } from 'lit';
import { color, fontSize, radius, space, transition } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: ${space(3)};
  }
  :host([data-shrinks]) {
    flex-grow: 1;
  }
  [part='bar'],
  [part='list'],
  button {
    display: flex;
    align-items: center;
  }
  [part='bar'] {
    flex: none;
    justify-content: space-between;
    gap: ${space(2)};
  }
  [part='list'] {
    flex-wrap: wrap;
    gap: ${space(1)};
    min-width: 0;
  }
  button {
    gap: ${space(1.5)};
    min-height: var(--_height);
    padding: 0 ${space(3)};
    border: 1px solid transparent;
    border-radius: ${radius()};
    background: none;
    color: ${color('muted-foreground')};
    font: inherit;
    font-weight: 500;
    cursor: pointer;
    transition: ${transition('color', 'background-color', 'border-color')};
  }
  button:enabled:hover,
  button[aria-selected='true'] {
    color: ${color('foreground')};
  }
  button:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  [part='badge'] {
    padding: 0 ${space(1.5)};
    border-radius: ${radius(9999)};
    background: ${color('raised')};
    font-size: ${fontSize(12)};
    font-variant-numeric: tabular-nums;
  }
  [part='panel'] {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }

  :is(.underline, .tab) {
    box-shadow: inset 0 -1px ${color('border')};
  }
  .underline button {
    min-height: calc(var(--_height) + ${space(1)});
    border-width: 0 0 2px;
    border-radius: 0;
    outline-offset: -2px;
  }
  .underline [aria-selected='true'] {
    border-color: ${color('primary')};
  }

  .tab button {
    border-bottom: 0;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }
  .tab [aria-selected='true'] {
    border-color: ${color('border')};
    background: ${color('surface')};
  }

  .pill button {
    border-radius: ${radius(9999)};
  }
  .pill button[aria-selected='true']:enabled {
    background: ${color('primary')};
    color: ${color('primary-foreground')};
  }
  .pill [part='badge'] {
    color: ${color('foreground')};
  }

  .outline button {
    border-color: ${color('border')};
  }
  .outline [aria-selected='true'] {
    border-color: ${color('primary')};
    background: ${color('selection')};
  }

  .segmented [part='list'] {
    gap: 0;
    padding: 2px;
    border-radius: ${radius(8)};
    background: ${color('raised')};
  }
  .segmented button {
    min-height: calc(var(--_height) - 4px);
    padding: 0 ${space(2.5)};
  }
  .segmented [aria-selected='true'] {
    border-color: ${color('border')};
    background: ${color('surface')};
  }

  @media (forced-colors: active) {
    [part='bar'] button {
      border-color: Canvas;
    }
    [part='bar'] button[aria-selected='true'] {
      border-color: Highlight;
    }
  }
`;
