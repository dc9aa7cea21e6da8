import { css } from 'lit';
import { color, radius, tint, transition } from './tokens.js';

/** Gives the class `icon-button`: a quiet square button or link around a glyph. */
export const iconButtonStyles = css`
  .icon-button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: var(--_icon-button-size, 24px);
    height: var(--_icon-button-size, 24px);
    padding: 0;
    border: 0;
    border-radius: ${radius()};
    background: none;
    color: ${color('muted-foreground')};
    cursor: pointer;
    transition: ${transition('color', 'background-color')};
  }
  .icon-button:hover:not(:disabled) {
    background-color: ${tint('foreground', 8)};
    color: ${color('foreground')};
  }
  .icon-button:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
`;
