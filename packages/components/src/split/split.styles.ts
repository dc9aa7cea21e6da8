import { css } from 'lit';
import { color, space, transition } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex: 1 1 auto;
  }
  :host([direction='vertical']) {
    flex-direction: column;
  }
  [part='pane'] {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: auto;
    outline-offset: -2px;
  }
  ::slotted(*) {
    flex-grow: 1;
  }
  /* The handle is the gap between the panes, with a line down its middle. */
  [part='handle'] {
    display: flex;
    flex: 0 0 ${space(4)};
    align-items: stretch;
    justify-content: center;
    outline: none;
    cursor: col-resize;
    touch-action: none;
    user-select: none;
  }
  :host([direction='vertical']) [part='handle'] {
    flex-direction: column;
    cursor: row-resize;
  }
  [part='handle']::before {
    content: '';
    flex: 0 0 1px;
    background: ${color('border')};
    transition: ${transition('background-color')};
  }
  [part='handle']:is(:hover, :active, :focus-visible)::before {
    flex-basis: 3px;
    background: ${color('focus')};
  }
  @media (forced-colors: active) {
    [part='handle']::before {
      background: CanvasText;
    }
    [part='handle']:is(:hover, :active, :focus-visible)::before {
      background: Highlight;
    }
  }
`;
