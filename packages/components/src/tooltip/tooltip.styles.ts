import { css } from 'lit';
import { popupStyles } from '../internal/overlay/popup.js';
import { color, fontSize, radius, space } from '../internal/tokens.js';

export const styles = [
  popupStyles,
  css`
    :host {
      display: inline-flex;
      flex-direction: column;
      justify-content: center;
      width: fit-content;
      vertical-align: middle;
    }
    .popup {
      min-width: 0;
      max-width: min(${space(70)}, 100vw - ${space(4)});
      padding: ${space(1)} ${space(2)};
      border-color: transparent;
      border-radius: ${radius()};
      background: ${color('foreground')};
      color: ${color('background')};
      font-size: ${fontSize(12)};
      font-weight: 400;
      overflow-wrap: anywhere;
    }
  `,
];
