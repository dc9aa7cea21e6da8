import { css } from 'lit';
import { color, radius, space, transition } from './tokens.js';

/** How each native `button` in a shadow root looks, by the host's `variant`. Needs `--_height`. */
export const buttonStyles = css`
  button {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: ${space(1.5)};
    min-height: var(--_height);
    padding: 0 ${space(3)};
    border: 1px solid transparent;
    border-radius: ${radius()};
    font: inherit;
    font-weight: 500;
    cursor: pointer;
    transition: ${transition('background-color')};
    background-color: ${color('surface')};
    color: ${color('foreground')};
  }
  :host(:is(:not([variant]), [variant='secondary'], [variant='default'])) button {
    border-color: ${color('border')};
  }
  :host([variant='ghost']) button {
    background-color: transparent;
  }
  :host([variant='primary']) button {
    background-color: ${color('primary')};
    color: ${color('primary-foreground')};
  }
  :host([variant='danger']) button {
    background-color: ${color('danger-fill')};
    color: ${color('danger-foreground')};
  }
  :host([variant='warning']) button {
    background-color: ${color('warning-fill')};
    color: ${color('warning-foreground')};
  }
  :host([variant='success']) button {
    background-color: ${color('success-fill')};
    color: ${color('success-foreground')};
  }
  :host([variant='info']) button {
    background-color: ${color('info-fill')};
    color: ${color('info-foreground')};
  }
  /* A veil over the fill shades any colour, an author's own included. */
  button:enabled:hover {
    background-image: linear-gradient(light-dark(#0000000d, #ffffff14) 0 0);
  }
  button:enabled:active {
    background-image: linear-gradient(light-dark(#0000001a, #ffffff24) 0 0);
  }
  button:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  .icon-only {
    min-width: var(--_height);
    padding: 0;
  }
`;

/** The host of an element that is a button. A group squares its corners from outside. */
export const buttonHostStyles = css`
  :host {
    display: inline-flex;
    flex-shrink: 0;
    width: fit-content;
    max-width: 100%;
    border-radius: ${radius()};
    vertical-align: middle;
  }
  button {
    border-radius: inherit;
  }
`;
