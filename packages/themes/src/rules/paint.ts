/** From the colours that rules give to ones that can be drawn and read. */
import { contrast, inkFor, lch, lighten, moveUntil, over, parseColor } from '../color.js';
import { defaultColors } from '../tokens/colors.js';
import { keyTopOf } from './key-top.js';
import type { RuleColors } from './rule-file.js';

/** Each is a CSS colour, or `theme.<role>`. What the rules leave alone is absent. */
export interface Paint {
  background?: string;
  /** What the text lies on: the background, or a keycap's top. */
  face?: string;
  /** The face under the pointer or selected. */
  shade?: string;
  text?: string;
  legends: Record<number, string | undefined>;
}

export interface PaintOptions {
  /** What shows through a see-through colour. Unset, the default theme's surface. */
  behind?: string;
  /** Whether the text lies on a keycap's lit top. */
  isKeycap?: boolean;
}

const READABLE = 4.5;
const SHADE_STEP = 0.06;
/** Text with no ground of its own must do on the darkest light rows and the lightest dark ones. */
const UNKNOWN_GROUNDS = ['#d0d0d0', '#4a4a4a'];

const isRole = (color?: string): color is `theme.${string}` => Boolean(color?.startsWith('theme.'));

function byMode(colorIn: (mode: number) => string): string {
  const [light, dark] = [colorIn(0), colorIn(1)];
  return light === dark ? light : `light-dark(${light},${dark})`;
}

function readable(text: string | undefined, ground: string): string {
  const ink = inkFor(ground);
  const wanted = text && parseColor(text);
  if (!wanted) return ink;
  return moveUntil(over(wanted, ground), ink, (color) => contrast(color, ground) >= READABLE);
}

/** Text keeps its colour if that reaches 4.5:1 on its ground, and otherwise moves in lightness. */
export function paintOf(colors: RuleColors, { behind, isKeycap }: PaintOptions = {}): Paint {
  const { color, defaultTextColor, textColors = {} } = colors;
  if (isRole(color)) {
    const fill = `${color}-fill`;
    return { background: fill, face: fill, shade: fill, text: `${color}-foreground`, legends: {} };
  }

  const ground = color && parseColor(color);
  const surface = (mode: number): string => over(behind ?? '#0000', defaultColors.surface[mode]!);
  const background = (mode: number): string => over(ground!, surface(mode));
  const face = (mode: number): string => (isKeycap ? keyTopOf(background(mode)) : background(mode));
  const textIn = (text: string | undefined, mode: number): string =>
    readable(text, ground ? face(mode) : UNKNOWN_GROUNDS[mode]!);
  const textOf = (text: string | undefined): string | undefined =>
    !ground && (!text || isRole(text)) ? text : byMode((mode) => textIn(text, mode));
  // Moving away from the text keeps it readable.
  const shade = (mode: number): string => {
    const direction = Math.sign(lch(face(mode)).l - lch(textIn(defaultTextColor, mode)).l);
    const moved = lighten(face(mode), direction * SHADE_STEP);
    return contrast(textIn(defaultTextColor, mode), moved) >= READABLE ? moved : face(mode);
  };

  const legends = Object.entries(textColors).map(([position, text]) => [position, textOf(text)]);
  return {
    ...(ground && { background: byMode(background), face: byMode(face), shade: byMode(shade) }),
    text: textOf(defaultTextColor),
    legends: Object.fromEntries(legends) as Paint['legends'],
  };
}
