import { css } from 'lit';
import { color, measure, radius, space, tint, transition } from './tokens.js';

/** A row in a sidenav, or a link that stands like one. It needs the class or part `link`. */
export const navRowStyles = css`
  :host {
    flex: none;
  }
  [part~='link'] {
    display: flex;
    align-items: center;
    gap: ${space(2.5)};
    width: 100%;
    min-height: ${measure('control-height')};
    padding: 0 ${space(2.5)};
    border: 0;
    border-radius: ${radius()};
    background: none;
    color: ${color('muted-foreground')};
    font: inherit;
    font-weight: 500;
    text-align: start;
    text-decoration: none;
    cursor: pointer;
    outline-offset: -2px;
    transition: ${transition('color', 'background-color')};
  }
  [part~='link']:not(:disabled):hover,
  [aria-current] {
    color: ${color('foreground')};
  }
  [part~='link']:not(:disabled):hover {
    background-color: ${tint('raised', 60)};
  }
  [part~='link'][aria-current]:not(:disabled) {
    background-color: ${color('raised')};
    color: ${color('foreground')};
  }
  [aria-current] nemo-icon {
    color: ${color('primary')};
  }
  [part~='link']:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  [part='label'] {
    flex: 1 1 auto;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  @media (pointer: coarse) {
    [part~='link'] {
      min-height: ${measure('control-height', 1.375)};
    }
  }
  @media (forced-colors: active) {
    [part~='link'][aria-current] {
      border: 1px solid Highlight;
    }
  }
`;
