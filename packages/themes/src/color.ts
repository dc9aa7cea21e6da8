import {
  clampChroma,
  formatHex,
  formatHex8,
  modeHsl,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeRgb,
  parse,
  useMode,
  wcagContrast,
} from 'culori/fn';

// Colours travel as hex text, so that what is measured is what the browser will draw.

const toRgb = useMode(modeRgb);
const toOklab = useMode(modeOklab);
const toOklch = useMode(modeOklch);
useMode(modeLrgb);
useMode(modeHsl);

export const WHITE = '#ffffff';
export const BLACK = '#000000';

export interface Lch {
  l: number;
  c: number;
  h: number;
}

/** Reads a CSS colour as six hex digits, or eight if it is see-through. */
export function parseColor(text: string): string | undefined {
  let color;
  try {
    color = parse(text.trim().toLowerCase());
  } catch {
    // culori throws on some malformed functions instead of returning nothing.
    return undefined;
  }
  if (!color) return undefined;
  const hex = (color.alpha ?? 1) < 1 ? formatHex8(color) : formatHex(color);
  return /^#[\da-f]+$/.test(hex) ? hex : undefined;
}

export function lch(color: string): Lch {
  const { l, c, h = 0 } = toOklch(color)!;
  return { l, c, h };
}

/** The colour with some of its OKLCH parts replaced. Chroma gives way to stay inside sRGB. */
export function vary(color: string, parts: Partial<Lch>): string {
  const { l, c, h } = { ...lch(color), ...parts };
  if (l <= 0) return BLACK;
  if (l >= 1) return WHITE;
  return formatHex(clampChroma({ mode: 'oklch', l, c, h }, 'oklch'));
}

export function lighten(color: string, amount: number): string {
  return vary(color, { l: lch(color).l + amount });
}

export function withAlpha(color: string, alpha: number): string {
  return formatHex8({ ...toRgb(color)!, alpha });
}

/** The colour laid over an opaque ground, with its own opacity times `opacity`. */
export function over(color: string, ground: string, opacity = 1): string {
  const top = toRgb(color)!;
  const bottom = toRgb(ground)!;
  const share = (top.alpha ?? 1) * opacity;
  const blend = (channel: 'r' | 'g' | 'b'): number =>
    top[channel] * share + bottom[channel] * (1 - share);
  return formatHex({ mode: 'rgb', r: blend('r'), g: blend('g'), b: blend('b') });
}

/** The lowest WCAG contrast ratio that the colour has with any of the grounds. */
export function contrast(color: string, ...grounds: string[]): number {
  return Math.min(...grounds.map((ground) => wcagContrast(color, ground)));
}

/** Distance in OKLab, where about 0.02 is the least that the eye notices. */
export function distance(first: string, second: string): number {
  const a = toOklab(first)!;
  const b = toOklab(second)!;
  return Math.hypot(a.l - b.l, a.a - b.a, a.b - b.b);
}

/** White or black, whichever reads better on the ground. One of them always reaches 4.5:1. */
export function inkFor(ground: string): string {
  return contrast(WHITE, ground) >= contrast(BLACK, ground) ? WHITE : BLACK;
}

/** Enough halvings of the lightness range to land on a neighbouring 8-bit colour. */
const BISECTIONS = 10;

/** Moves a colour's lightness towards that of `limit`, which must pass, until it just passes. */
export function moveUntil(
  color: string,
  limit: string,
  passes: (color: string) => boolean,
): string {
  if (passes(color)) return color;
  let failing = lch(color).l;
  let passing = lch(limit).l;
  let best = limit;
  for (let step = 0; step < BISECTIONS; step++) {
    const l = (failing + passing) / 2;
    const candidate = vary(color, { l });
    if (passes(candidate)) {
      passing = l;
      best = candidate;
    } else {
      failing = l;
    }
  }
  return best;
}
