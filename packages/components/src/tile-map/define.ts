import { define } from '../internal/define.js';
import { NemoTileMap } from './tile-map.js';

define('nemo-tile-map', NemoTileMap);

export { NemoTileMap };
export type { Tile } from './tiles.js';

declare global {
  interface HTMLElementTagNameMap {
    'nemo-tile-map': NemoTileMap;
  }
}
