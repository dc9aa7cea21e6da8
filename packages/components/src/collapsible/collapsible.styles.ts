import { css } from 'lit';
import { color, measure, radius, space, transition } from '../internal/tokens.js';

export const styles = css`
  :host,
  [part='body'] {
    display: flex;
    flex-direction: column;
  }
  h3 {
    margin: 0;
    font: inherit;
  }
  button {
    display: flex;
    align-items: center;
    gap: ${space(2)};
    width: 100%;
    min-height: ${measure('control-height')};
    padding: 0;
    border: 0;
    border-radius: ${radius()};
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 500;
    text-align: start;
    cursor: pointer;
  }
  button:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  [part='title'] {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .glyph {
    color: ${color('muted-foreground')};
    transition: ${transition('rotate', 'color')};
  }
  button:enabled:hover .glyph {
    color: inherit;
  }
  :host(:not([open])) .glyph {
    rotate: -90deg;
  }
  :host(:not([open]):dir(rtl)) .glyph {
    rotate: 90deg;
  }
  [part='body'] {
    gap: ${space(2)};
    min-height: 0;
    padding-block: ${space(1)};
    padding-inline-start: ${space(6)};
  }
`;
