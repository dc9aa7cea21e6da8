import { css } from 'lit';
import { color, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: grid;
    flex: 1 1 auto;
    grid-template:
      'sidenav header' auto
      'sidenav content' minmax(0, 1fr)
      'footer footer' auto / auto minmax(0, 1fr);
    background-color: ${color('background')};
    color: ${color('foreground')};
  }
  :host([data-narrow]) {
    --_edge: ${space(4)};
    grid-template-areas: 'sidenav header' 'content content' 'footer footer';
  }
  :host([data-narrow]:not([data-headed])) {
    grid-template-areas: 'sidenav sidenav' 'content content' 'footer footer';
  }
  slot {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  [name='sidenav'] {
    grid-area: sidenav;
  }
  [name='sidenav']::slotted(*) {
    flex: 1 1 auto;
  }
  [name='header'] {
    grid-area: header;
  }
  :host(:not([data-headed])) [name='header'] {
    display: none;
  }
  slot:not([name]) {
    grid-area: content;
  }
  [name='footer'] {
    grid-area: footer;
  }
`;
