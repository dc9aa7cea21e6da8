import { contrast, inkFor, lch, over, WHITE } from '../color.js';
import { LEAST_STEP } from '../derive/grounds.js';
import type { Scheme } from '../model.js';
import type { Mode } from '../tokens/index.js';
import type { Variant } from './source.js';

/**
 * How much of the background's contrast with text each other ground may take. Other programs change
 * the text on a selection or a sidebar; we keep it, and a loud ground would force all of it to move.
 */
const LOUDEST = { surface: 1.2, sidebar: 1.2, raised: 1.25, selection: 1.25 } as const;
const TINT_STEP = 0.02;
/** A hairline is between these two. */
const FAINTEST_LINE = 1.15;
const LOUDEST_LINE = 2.2;
const LEAST_CHROMA = 0.04;

export function modeOf(background: string): Mode {
  return inkFor(background.slice(0, 7)) === WHITE ? 'dark' : 'light';
}

/** The first of these colours that is not a grey. */
export function firstHue(...colors: (string | undefined)[]): string | undefined {
  return colors.find((color) => color && lch(color).c >= LEAST_CHROMA);
}

/** The strongest tint of a colour over the background that passes. */
function tintUntil(color: string, background: string, passes: (tint: string) => boolean): string {
  for (let opacity = 1; opacity > 0; opacity -= TINT_STEP) {
    const tint = over(color, background, opacity);
    if (passes(tint)) return tint;
  }
  return background;
}

/**
 * Fits another program's grounds and lines to the use that we make of them: a loud one becomes a
 * tint, and one that would not show is left to the derivation. The background decides the mode.
 */
export function fitVariant(scheme: Scheme, declared: Mode): Variant {
  const { colors } = scheme;
  const background = colors.background?.slice(0, 7);
  if (!background) return { mode: declared, scheme };
  colors.background = background;
  const ink = inkFor(background);

  for (const ground of Object.keys(LOUDEST) as (keyof typeof LOUDEST)[]) {
    const needed = contrast(ink, background) / LOUDEST[ground];
    const given = colors[ground];
    const color = given && tintUntil(given, background, (tint) => contrast(ink, tint) >= needed);
    const beneath = ground === 'surface' ? background : (colors.surface ?? background);
    const beside = (ground === 'raised' && colors.sidebar) || background;
    const shows = color && contrast(color, background, beneath, beside) >= LEAST_STEP;
    colors[ground] = shows ? color : undefined;
  }

  const isQuiet = (tint: string): boolean => contrast(tint, background) <= LOUDEST_LINE;
  const line = colors.border && tintUntil(colors.border, background, isQuiet);
  const shows = line && contrast(line, background, colors.surface ?? background) >= FAINTEST_LINE;
  colors.border = shows ? line : undefined;
  return { mode: modeOf(background), scheme };
}
