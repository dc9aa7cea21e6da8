import '../modal/define.js';
import { define } from '../internal/define.js';
import { NemoCommandPalette } from './command-palette.js';

define('nemo-command-palette', NemoCommandPalette);

export { NemoCommandPalette };
export type { PaletteCommand } from './rank.js';

declare global {
  interface HTMLElementTagNameMap {
    'nemo-command-palette': NemoCommandPalette;
  }
}
