import { css } from 'lit';
import { focusRing } from '../internal/styles.js';
import { tickStyles } from '../internal/form/tick-styles.js';
import { color, fontSize, radius, space, transition } from '../internal/tokens.js';

export const styles = [
  tickStyles,
  css`
    :host {
      gap: ${space(1)};
    }
    [part='label'] {
      gap: ${space(1)};
      padding: 0;
      cursor: default;
    }
    [part='group'] {
      display: flex;
      flex-direction: column;
      gap: ${space(1)} ${space(4)};
    }
    :host([direction='horizontal']) [part='group'] {
      flex-flow: row wrap;
    }
    :host(:enabled) label:has(:disabled) {
      opacity: 0.5;
    }
    nemo-icon {
      height: 1lh;
    }
    input {
      border-radius: 50%;
    }
    input:checked::before {
      content: '';
      width: 44%;
      height: 44%;
      border-radius: 50%;
      background: currentColor;
    }

    :host([variant='segmented']) [part='group'] {
      flex-flow: row wrap;
      gap: 0;
      padding: 2px;
      border-radius: ${radius(7)};
      background: ${color('raised')};
    }
    :host([variant='segmented']) [part='option'] {
      position: relative;
      flex: auto;
      align-items: center;
      justify-content: center;
      gap: ${space(1.5)};
      min-height: max(24px, var(--_height) - 4px);
      padding: 0 ${space(2.5)};
      border-radius: ${radius(5)};
      color: ${color('muted-foreground')};
      font-size: ${fontSize(13)};
      font-weight: 500;
      transition: ${transition('color', 'background-color')};
    }
    :host([variant='segmented']) input {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      margin: 0;
      opacity: 0;
    }
    :host([variant='segmented']) [part='option']:has(:enabled:hover, :checked) {
      color: ${color('foreground')};
    }
    :host([variant='segmented']) [part='option']:has(:checked) {
      outline: 1px solid ${color('border')};
      outline-offset: -1px;
      background: ${color('surface')};
    }
    :host([variant='segmented']) [part='option']:has(:focus-visible) {
      z-index: 1;
      ${focusRing}
    }
  `,
];
