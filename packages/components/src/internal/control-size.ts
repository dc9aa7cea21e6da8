import { css } from 'lit';
import { fontSize, measure } from './tokens.js';

export type ControlSize = 'xs' | 'sm' | 'md' | 'lg';

/** Sets `--_height` and the font size from a reflected `size`. Touch screens get 44px. */
export const controlSizeStyles = css`
  :host {
    --_height: ${measure('control-height')};
  }
  :host([size='xs']) {
    --_height: ${measure('control-height', 0.75)};
    font-size: ${fontSize(12)};
  }
  :host([size='sm']) {
    --_height: ${measure('control-height', 0.875)};
    font-size: ${fontSize(13)};
  }
  :host([size='lg']) {
    --_height: ${measure('control-height', 1.25)};
  }
  @media (pointer: coarse) {
    :host(:defined) {
      --_height: ${measure('control-height', 1.375)};
    }
  }
`;
