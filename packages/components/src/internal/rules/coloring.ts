import {
  paintOf,
  type Paint,
  type PaintOptions,
  type RuleColors,
  type RuleTheme,
} from '@nemo-web/themes/rules';
import type { Declarations } from '../box.js';
import { resolveColor } from '../color.js';

/** Tiles may bring colours of their own, of which live data has no end. */
const MAX_PAINTS = 2000;

const PLAIN: Declarations = {};

function tokens(value: string | undefined, ...roles: string[]): Declarations {
  return Object.fromEntries(roles.map((role) => [`--nemo-color-${role}`, value]));
}

/** Turns what a rule theme gives an item into the styles of a row, a card or a tile. */
export class Coloring {
  readonly #paints = new Map<string, Paint>();

  constructor(readonly theme?: RuleTheme) {}

  /** The colours as CSS, with text that can be read. */
  paint(colors: RuleColors, options?: PaintOptions): Paint {
    const key = JSON.stringify([colors, options]);
    if (!this.#paints.has(key)) {
      if (this.#paints.size > MAX_PAINTS) this.#paints.clear();
      const { background, face, shade, text, legends } = paintOf(colors, options);
      this.#paints.set(key, {
        background: resolveColor(background),
        face: resolveColor(face),
        shade: resolveColor(shade),
        text: resolveColor(text),
        legends: Object.fromEntries(
          Object.entries(legends).map(([position, color]) => [position, resolveColor(color)]),
        ),
      });
    }
    return this.#paints.get(key)!;
  }

  /** For a row of a table or a tree. Tags in it keep their own ground, and so their own text. */
  row(item: unknown): Declarations {
    const { background, shade, text } = this.paint(this.theme?.colorsOf(item) ?? {});
    if (!background) return text ? { color: text } : PLAIN;
    return {
      color: text,
      '--_paper': background,
      '--_ink': resolveColor('foreground'),
      '--_mark': text,
      ...tokens(text, 'muted-foreground', 'primary', 'focus', 'chart-1'),
      ...tokens(shade, 'raised', 'selection'),
    };
  }

  /** For a card, all of whose text lies on its ground. */
  card(item: unknown): Declarations {
    const { background, text } = this.paint(this.theme?.colorsOf(item) ?? {});
    if (!background) return text ? { color: text } : PLAIN;
    return {
      '--nemo-stat-color': text,
      ...tokens(background, 'surface', 'raised'),
      ...tokens(text, 'foreground', 'muted-foreground', 'focus', 'success', 'warning', 'danger'),
    };
  }
}
