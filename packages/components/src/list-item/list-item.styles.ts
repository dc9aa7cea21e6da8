import { css } from 'lit';
import { color, fontSize, radius, space, transition } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex: none;
    align-items: center;
    gap: ${space(3)};
    min-height: ${space(9)};
    padding: ${space(2)} ${space(3)};
    border-radius: ${radius()};
    transition: ${transition('background-color')};
  }
  :host(:hover) {
    background-color: ${color('raised')};
  }
  [part='body'] {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  nemo-icon,
  [part='description'],
  [part='value'] {
    color: ${color('muted-foreground')};
  }
  [part='description'] {
    font-size: ${fontSize(12)};
  }
  [part='value'] {
    font-variant-numeric: tabular-nums;
  }
`;
