import { css } from 'lit';
import { color, radius, shadow, space, transition } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex: none;
    flex-direction: column;
    align-self: stretch;
    width: 200px;
    border: 0 solid ${color('border')};
    border-inline-end-width: 1px;
    background-color: ${color('sidebar')};
    color: ${color('foreground')};
  }
  /* With something before it, it is a sidenav at the end or in the middle. */
  :host(:not(:first-child, [data-in-shell])) {
    border-inline-start-width: 1px;
  }
  :host(:last-child:not(:first-child, [data-in-shell])) {
    border-inline-end-width: 0;
  }
  nav {
    --_inset: ${space(2.5)};
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  [part='brand'],
  [part='bar'] {
    display: flex;
    flex: none;
    align-items: center;
    gap: ${space(2.5)};
    height: ${space(13)};
    padding-inline: ${space(4)} ${space(2)};
    font-weight: 600;
  }
  [part='bar'] {
    height: calc(${space(13)} - 1px);
    padding-inline: ${space(2)};
  }
  .icon-button {
    --_icon-button-size: var(--_height);
  }
  .title {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='logo'] {
    flex: none;
    width: ${space(6)};
    height: ${space(6)};
    border-radius: ${radius(7)};
    object-fit: contain;
  }
  nemo-icon[part='logo'] {
    justify-content: center;
    background: ${color('primary')};
    color: ${color('primary-foreground')};
  }
  [part='items'],
  [part='footer'] {
    display: flex;
    flex-direction: column;
    gap: 2px;
    padding: var(--_inset);
  }
  [part='items'] {
    flex: 1 1 auto;
    overflow: hidden auto;
    scrollbar-width: thin;
  }
  [part='brand']:not([hidden]) ~ [part='items'] {
    padding-top: 2px;
  }
  [part='footer'] {
    flex: none;
    overflow: hidden;
  }
  ::slotted(nemo-divider) {
    margin-block: ${space(2)};
  }
  [part='toggle']:dir(rtl) {
    scale: -1 1;
  }
  :host(:not([data-rail])) [part='toggle'] {
    margin-inline-start: 2px;
  }

  :host([data-rail]) {
    width: ${space(12)};
  }
  :host([data-rail]) nav {
    --_inset: ${space(2)} calc(${space(2)} - 0.5px);
  }
  /* A button with an icon keeps its label for screen readers alone, as an item does. */
  :host([data-rail]) ::slotted([data-has-icon]) {
    --nemo-space: 0px;
    width: 100%;
    font-size: 0;
  }
  :host([data-rail]) [part='brand'] {
    justify-content: center;
    padding: 0;
  }

  :host([data-drawer]) {
    width: fit-content;
  }
  :host([data-drawer][data-in-shell]) {
    width: auto;
    border-width: 0 0 1px;
    background-color: transparent;
  }
  dialog {
    position: fixed;
    inset: 0;
    z-index: 1;
    height: 100%;
    width: min(280px, 85vw);
    max-height: none;
    margin: 0;
    padding: 0;
    border: 0;
    border-inline-end: 1px solid ${color('border')};
    background: ${color('sidebar')};
    color: inherit;
    box-shadow: ${shadow(14)};
    transition: ${transition('opacity')};
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: ${color('overlay')};
  }
  @starting-style {
    dialog[open] {
      opacity: 0;
    }
  }
`;
