import { isRecord, readerOf, toList, toNumber, toRows, toText } from '../internal/values.js';

/** A tile as it is given. Rules may read any other field that it has. */
export interface Tile {
  /** What `data`, `selected` and events know it by. Unset, its label or else its position. */
  id?: string | number;
  label?: string;
  /** In place of `label`: three rows of three legends, and three for a key's front. */
  labels?: (string | null)[];
  /** Unset, it follows the tile before it, or starts the row where `y` is new. */
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  /** Degrees clockwise, around `rotationX` and `rotationY` or else its middle. */
  rotation?: number;
  rotationX?: number;
  rotationY?: number;
  /** Its colours where no rule gives any. */
  color?: string;
  textColor?: string;
  /** Only text, with no tile under it. */
  decal?: boolean;
  /** Only an outline: an empty place. */
  ghost?: boolean;
  /** A keycap whose top is narrower than it is. */
  stepped?: boolean;
  /** A keycap with a bump for the finger. */
  nub?: boolean;
  [field: string]: unknown;
}

type Measure = 'x' | 'y' | 'width' | 'height' | 'rotation';

export interface PlacedTile {
  id: string;
  /** What rules read: the tile, its row of data, and its measures filled in. */
  item: Tile & Record<Measure, number>;
  legends: string[];
  /** Where its middle is once it is turned. */
  middle: [x: number, y: number];
}

export interface Bounds {
  left: number;
  top: number;
  width: number;
  height: number;
  /** The shortest side of any tile. */
  smallest: number;
}

/** Every tile is a node in the page. */
export const MAX_TILES = 5000;
const LEGENDS = 12;

function numberOr(value: unknown, fallback: number): number {
  const number = toNumber(value);
  return Number.isNaN(number) ? fallback : number;
}

const sizeOf = (value: unknown): number => (toNumber(value) > 0 ? toNumber(value) : 1);

function middleOf(item: PlacedTile['item']): PlacedTile['middle'] {
  const [x, y] = [item.x + item.width / 2, item.y + item.height / 2];
  const pivotX = numberOr(item.rotationX ?? item.rotation_x, x);
  const pivotY = numberOr(item.rotationY ?? item.rotation_y, y);
  const angle = (item.rotation * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [
    pivotX + (x - pivotX) * cos - (y - pivotY) * sin,
    pivotY + (x - pivotX) * sin + (y - pivotY) * cos,
  ];
}

/** Gives each tile its row of data and its place. Tiles of which none has a place form a grid. */
export function placeTiles(tiles: readonly unknown[], data: unknown, rowKey: string): PlacedTile[] {
  const keyOf = readerOf(rowKey);
  const rows = new Map(toRows(data).map((row) => [toText(keyOf(row)), row]));
  const given = tiles
    .slice(0, MAX_TILES)
    .map((tile) => (isRecord(tile) ? tile : { label: toText(tile) }) as Tile);
  const hasPlaces = given.some(({ x, y }) => x != null || y != null);
  const columns = hasPlaces ? Infinity : Math.ceil(Math.sqrt(given.length * 3));
  const ids = new Set<string>();
  let [nextX, lastY] = [0, 0];

  return given.map((tile, index) => {
    const label = toText(tile.label ?? tile.name ?? tile.id);
    const legends = tile.labels ? toList(tile.labels).slice(0, LEGENDS).map(toText) : [label];
    const key = toText(keyOf(tile) ?? tile.id) || legends.find(Boolean) || String(index);
    const id = ids.has(key) ? `${key}#${index}` : key;
    ids.add(id);

    const y = numberOr(tile.y, nextX >= columns ? lastY + 1 : lastY);
    const x = numberOr(tile.x, y === lastY ? nextX : 0);
    const [width, height] = [sizeOf(tile.width), sizeOf(tile.height)];
    [nextX, lastY] = [x + width, y];
    const rotation = numberOr(tile.rotation ?? tile.rotation_angle, 0);
    const reading = rows.get(key) ?? (isRecord(data) ? readerOf(key)(data) : undefined);
    const fields = isRecord(reading) ? reading : reading != null && { value: reading };
    const item = { label, ...tile, ...fields, x, y, width, height, rotation };
    return { id, item, legends, middle: middleOf(item) };
  });
}

export function boundsOf(tiles: readonly PlacedTile[]): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { item, middle } of tiles) {
    const angle = (item.rotation * Math.PI) / 180;
    const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
    const reachX = (item.width * cos + item.height * sin) / 2;
    const reachY = (item.width * sin + item.height * cos) / 2;
    left = Math.min(left, middle[0] - reachX);
    right = Math.max(right, middle[0] + reachX);
    top = Math.min(top, middle[1] - reachY);
    bottom = Math.max(bottom, middle[1] + reachY);
  }
  const smallest = Math.min(...tiles.map(({ item }) => Math.min(item.width, item.height)));
  return { left, top, width: right - left, height: bottom - top, smallest };
}

const DIRECTIONS: Record<string, [axis: 0 | 1, sign: number]> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [1, -1],
  ArrowDown: [1, 1],
};

/** The tile that a key leads to: the nearest that way, and best one that is in line. */
export function tileAfterKey(
  key: string,
  from: PlacedTile,
  tiles: readonly PlacedTile[],
): PlacedTile | undefined {
  if (key === 'Home' || key === 'End') return tiles.at(key === 'Home' ? 0 : -1);
  if (!DIRECTIONS[key]) return undefined;
  const [axis, sign] = DIRECTIONS[key];
  const across = axis ? 0 : 1;
  const reach = ({ item }: PlacedTile, along: number): number =>
    (along ? item.height : item.width) / 2;

  let [best, leastCost] = [from, Infinity];
  for (const tile of tiles) {
    const ahead = (tile.middle[axis] - from.middle[axis]) * sign;
    if (ahead <= reach(from, axis)) continue;
    const aside = Math.abs(tile.middle[across] - from.middle[across]);
    const miss = Math.max(0, aside - Math.max(reach(tile, across), reach(from, across)));
    const cost = ahead - reach(tile, axis) + miss * 8 + aside / 8;
    if (cost < leastCost) [best, leastCost] = [tile, cost];
  }
  return best;
}
