import type { Json } from '@nemo-web/config';
import { isObject, toText } from '@nemo-web/config/internal';
import { textOf, valueOf, type Piece } from '@nemo-web/config/internal/tera';
import type { Guard } from '../computed.js';

export type Render = (template: string) => Piece[];

/** Joins a rendering, with each live value passed through `guard`. */
export function fill(pieces: readonly Piece[], guard: Guard): string {
  return pieces.reduce(
    (before, { text, origin }) => before + (origin === 'live' ? guard(text, before) : text),
    '',
  );
}

export function renderTexts(map: Json | undefined, render: Render): Record<string, string> {
  const entries = Object.entries(isObject(map) ? map : {});
  return Object.fromEntries(entries.map(([name, value]) => [name, textOf(render(toText(value)))]));
}

/** Renders every text in a value. One that is a single expression keeps its type. */
export function renderAll(value: Json, render: Render): Json {
  if (typeof value === 'string') return valueOf(render(value));
  if (Array.isArray(value)) return value.map((item) => renderAll(item, render));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, renderAll(member, render)]),
  );
}
