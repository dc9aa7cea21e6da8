import { css } from 'lit';
import { controlSizeStyles } from '../control-size.js';
import { color, fontSize, radius, space, transition } from '../tokens.js';

/** What every control shares: a column of label, control and message. */
export const controlStyles = [
  controlSizeStyles,
  css`
    :host {
      display: flex;
      flex-direction: column;
      justify-content: center;
      gap: ${space(1.5)};
    }
    /* A hint may say why the control is disabled, so it stays readable. */
    :host(:disabled) > :not(#message, .heading) {
      opacity: 0.5;
      cursor: not-allowed;
    }
    label[for] {
      font-weight: 500;
    }
    .required::after {
      content: ' *' / '';
      color: ${color('danger')};
    }
    #message {
      color: ${color('muted-foreground')};
      font-size: ${fontSize(12)};
    }
    #message:empty {
      position: absolute;
    }
    :host(:state(user-invalid)) #message {
      color: ${color('danger')};
    }
  `,
];

/** A control whose `field` part is a bordered box around the node with the id `control`. */
export const fieldStyles = [
  controlStyles,
  css`
    [part='field'] {
      display: flex;
      align-items: center;
      min-height: var(--_height);
      border: 1px solid color-mix(in srgb, ${color('border-strong')} 35%, ${color('border')});
      border-radius: ${radius()};
      background-color: ${color('surface')};
      color: ${color('foreground')};
      transition: ${transition('border-color')};
    }
    :host(:enabled) [part='field']:hover {
      border-color: ${color('border-strong')};
    }
    [part='field']:has(#control:focus-visible) {
      outline: 2px solid ${color('focus')};
      outline-offset: -1px;
    }
    :host(:state(user-invalid)) [part='field'] {
      border-color: ${color('danger')};
      outline-color: ${color('danger')};
    }
    #control {
      flex: 1;
      align-self: stretch;
      min-width: 0;
      padding: 0 ${space(2.5)};
      border: 0;
      border-radius: inherit;
      outline: 0;
      background: none;
      color: inherit;
      font: inherit;
    }
    #control:disabled {
      cursor: inherit;
    }
    ::placeholder,
    .muted {
      color: ${color('muted-foreground')};
    }
  `,
];
