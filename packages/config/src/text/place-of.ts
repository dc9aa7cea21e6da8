import type { Position } from '../diagnostics/diagnostic.js';
import type { Place } from './source-file.js';

/** A place that stands for a position which a spec remembers. */
export function placeOf(position: Position = {}): Place {
  const { file, line, column } = position;
  const known = Object.entries({ file, line, column }).filter(([, value]) => value !== undefined);
  return { origin: { position: () => Object.fromEntries(known) }, offset: 0 };
}
