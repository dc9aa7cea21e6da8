import { css } from 'lit';
import { space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: ${space(1)};
  }
  :host([direction='horizontal']) {
    flex-direction: row;
    align-items: center;
  }
  :host([grow]) {
    flex: 1 1 auto;
  }
  /* Otherwise their longest line of text would count as their width, and squeeze the rest. */
  :host([direction='horizontal']:not([wrap], [scroll])) ::slotted(:is([scroll], [grow])) {
    flex-basis: 0%;
  }
  :host([wrap]) {
    flex-wrap: wrap;
  }
  :host([scroll]) ::slotted(*) {
    flex-shrink: 0;
  }
  :host([align='start']) {
    align-items: start;
  }
  :host([align='center']) {
    align-items: center;
  }
  :host([align='end']) {
    align-items: end;
  }
  :host([align='stretch']) {
    align-items: stretch;
  }
  :host([align='baseline']) {
    align-items: baseline;
  }
  :host([justify='center']) {
    justify-content: safe center;
  }
  :host([justify='end']) {
    justify-content: safe end;
  }
  :host([justify='between']) {
    justify-content: space-between;
  }
  :host([justify='around']) {
    justify-content: space-around;
  }
  :host([direction='horizontal']:not([align])) ::slotted([data-flex]),
  :host([direction='horizontal']:not([align]):is([data-flex], [scroll], [grow]))
    ::slotted(
      :is(
        nemo-stack,
        nemo-panel,
        nemo-section,
        nemo-grid,
        nemo-dock,
        nemo-split,
        nemo-tabs,
        nemo-list,
        nemo-router,
        nemo-sidenav,
        nemo-app-shell
      )
    ) {
    align-self: stretch;
  }
`;
