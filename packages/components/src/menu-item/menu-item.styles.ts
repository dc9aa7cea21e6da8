import { css } from 'lit';
import { controlSizeStyles } from '../internal/control-size.js';
import { color, radius, space } from '../internal/tokens.js';

export const styles = [
  controlSizeStyles,
  css`
    :host {
      display: flex;
      align-items: center;
      gap: ${space(2)};
      min-height: var(--_height);
      padding: ${space(1)} ${space(2)};
      border-radius: ${radius(4)};
      cursor: pointer;
      user-select: none;
    }
    :host([data-blank]) {
      display: none;
    }
    :host(:focus) {
      outline: 2px solid transparent;
      outline-offset: -2px;
      background: ${color('raised')};
    }
    :host(:focus-visible) {
      outline-color: ${color('focus')};
    }
    :host([variant='danger']) {
      color: ${color('danger')};
    }
    :host(:not([variant='danger'])) nemo-icon {
      color: ${color('muted-foreground')};
    }
    :host([disabled]) {
      opacity: 0.5;
      cursor: not-allowed;
    }
    :host([separator]) {
      min-height: 0;
      margin: ${space(1)} ${space(-1)};
      padding: 0;
      border-top: 1px solid ${color('border')};
      border-radius: 0;
      cursor: default;
    }
  `,
];
