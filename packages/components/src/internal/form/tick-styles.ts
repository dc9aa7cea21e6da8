import { css } from 'lit';
import { color, space, transition } from '../tokens.js';
import { controlStyles } from './styles.js';

/** A native checkbox or radio, drawn by us, in a `<label>` with its text. */
export const tickStyles = [
  controlStyles,
  css`
    :host {
      --_box: ${space(4)};
      width: fit-content;
      gap: ${space(0.5)};
    }
    :host([size='lg']) {
      --_box: ${space(5)};
    }
    label {
      display: flex;
      align-items: start;
      gap: ${space(2)};
      min-width: 24px;
      padding-block: max(2px, (var(--_height) - 1lh) / 2 - 4px);
      cursor: pointer;
    }
    label:has(:disabled) {
      cursor: not-allowed;
    }
    input {
      display: grid;
      flex: none;
      place-items: center;
      width: var(--_box);
      height: var(--_box);
      margin: calc((1lh - var(--_box)) / 2) 0;
      border: 1px solid ${color('border-strong')};
      background-color: ${color('surface')};
      color: ${color('primary-foreground')};
      font: inherit;
      cursor: inherit;
      appearance: none;
      transition: ${transition('background-color', 'border-color')};
    }
    input:checked,
    [type='checkbox']:indeterminate {
      border-color: ${color('primary')};
      background-color: ${color('primary')};
    }
    :host(:state(user-invalid)) input {
      border-color: ${color('danger')};
    }
    @media (forced-colors: active) {
      input::before {
        forced-color-adjust: none;
        color: CanvasText;
      }
    }
  `,
];
