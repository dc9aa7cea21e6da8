import { css } from 'lit';
import { controlSizeStyles } from '../internal/control-size.js';
import { iconButtonStyles } from '../internal/icon-button.js';
import { color, space } from '../internal/tokens.js';

export const styles = [
  controlSizeStyles,
  iconButtonStyles,
  css`
    :host {
      --_icon-button-size: var(--_height);
      flex: none;
      align-content: center;
      min-height: ${space(13)};
      padding: ${space(1)} min(${space(6)}, 4%);
      border-bottom: 1px solid ${color('border')};
      background-color: ${color('background')};
      color: ${color('foreground')};
    }
    header,
    .end {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: ${space(2)};
    }
    .end {
      margin-inline-start: auto;
    }
    h1 {
      flex: 1 1 ${space(20)};
      max-width: max-content;
      margin: 0;
      overflow: hidden;
      font: inherit;
      font-weight: 600;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    [part='menu'] {
      width: var(--_height);
      margin-inline-start: ${space(-2)};
    }
    button[part='menu'] {
      color: inherit;
    }
    [slot='icon'] {
      display: flex;
    }
    .end .icon-button {
      border: 1px solid ${color('border')};
      background-color: ${color('surface')};
    }
  `,
];
