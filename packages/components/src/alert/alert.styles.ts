import { css } from 'lit';
import { iconButtonStyles } from '../internal/icon-button.js';
import { color, radius, space } from '../internal/tokens.js';

export const styles = [
  iconButtonStyles,
  css`
    :host {
      --_ink: ${color('info')};
      --_fill: ${color('info-fill')};
      display: flex;
      align-items: start;
      gap: ${space(2.5)};
      padding: ${space(2.5)} ${space(3.5)};
      border: 1px solid color-mix(in srgb, var(--_fill) 32%, ${color('surface')});
      border-radius: ${radius(8)};
      background-color: color-mix(in srgb, var(--_fill) 10%, ${color('surface')});
      color: ${color('foreground')};
    }
    :host([variant='success']) {
      --_ink: ${color('success')};
      --_fill: ${color('success-fill')};
    }
    :host([variant='warning']) {
      --_ink: ${color('warning')};
      --_fill: ${color('warning-fill')};
    }
    :host(:is([variant='error'], [variant='danger'])) {
      --_ink: ${color('danger')};
      --_fill: ${color('danger-fill')};
    }
    :host([variant='neutral']) {
      --_ink: ${color('muted-foreground')};
      --_fill: ${color('border-strong')};
    }
    [part='icon'] {
      display: flex;
      align-items: center;
      height: 1lh;
      color: var(--_ink);
    }
    .text {
      display: flex;
      flex: 1;
      flex-wrap: wrap;
      gap: 0 ${space(2.5)};
      min-width: 0;
      overflow-wrap: anywhere;
    }
    strong {
      font-weight: 600;
    }
    strong + [part='message'] {
      color: ${color('muted-foreground')};
    }
    [part='message'] span {
      white-space: pre-line;
    }
    ::slotted([slot='actions']) {
      margin-block: ${space(-1)};
    }
    [part='close'] {
      margin-block: -2px;
      margin-inline-end: ${space(-1.5)};
    }
  `,
];
