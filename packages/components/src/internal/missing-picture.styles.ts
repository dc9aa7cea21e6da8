import { css } from 'lit';
import { color, fontSize, radius, space } from './tokens.js';

/** What an image or a drawing shows when it has nothing to draw: the part `fallback`. */
export const missingPictureStyles = css`
  [part='fallback'] {
    display: flex;
    flex: 1 1 auto;
    flex-wrap: wrap;
    place-content: center;
    align-items: center;
    gap: ${space(2)};
    padding: min(${space(4)}, 10%);
    overflow: hidden;
    border: 1px dashed ${color('border')};
    border-radius: ${radius()};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
    text-align: center;
  }
`;
