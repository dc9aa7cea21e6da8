import type { Tile } from '../tile-map/tiles.js';

/** What an editor that is given nothing starts with. */
export const sampleRules = {
  name: 'Untitled',
  rules: [
    { name: 'Every key', colors: { color: '#c3cad1', defaultTextColor: '#141b24' } },
    { name: 'Wide keys', matchers: 'width > 1', colors: { color: '#4a5866' } },
  ],
};

/** A corner of a keyboard with something for each of a key's fields. */
export const sampleTiles: (Tile | string)[] = [
  ...[
    { label: 'Esc', y: 0 },
    { label: 'F1', x: 1.5 },
    'F2',
    'F3',
    'F4',
    { label: 'Fn', ghost: true },
  ],
  ...[{ label: 'Tab', y: 1, width: 1.5 }, 'Q', 'W', 'E', 'R', { label: 'Enter', height: 2 }],
  ...[{ label: 'Lock', y: 2, width: 1.5, stepped: true }, 'A', 'S', 'D', { label: 'F', nub: true }],
  { label: 'Shift', y: 3, width: 2 },
  { label: 'Space', width: 3.25 },
  { label: 'Alt', x: 5.4, y: 3.15, rotation: 12 },
];
