import { distance, lch, vary } from '../color.js';
import { chartTokens, defaultOf, type Seed } from '../model.js';
import { GRAPHIC_CONTRAST, type Draft } from './draft.js';

/** Series that an author chose may be this close in OKLab; those that we choose keep further off. */
const LEAST_DISTANCE = 0.05;
const COMFORTABLE_DISTANCE = 0.075;
/** The first two series are the most often seen together, and as thin lines. */
const FIRST_PAIR_DISTANCE = 0.13;

/** Red comes last: in a chart it looks like an alarm. */
const preferredSeeds: Seed[] = [
  'primary',
  'accent',
  'orange',
  'magenta',
  'green',
  'blue',
  'yellow',
  'cyan',
  'red',
];

/** Even beside a grey scheme, borrowed colours keep this much chroma. */
const LEAST_CHROMA = 0.09;

/** The scheme's own colours, then the default theme's, made no more vivid than the scheme. */
function preferredColors(draft: Draft): string[] {
  const own = preferredSeeds.flatMap((seed) => draft.given(seed) ?? []);
  const usual = own.reduce((sum, color) => sum + lch(color).c, 0) / own.length;
  const limit = own.length > 0 ? Math.max(LEAST_CHROMA, usual) : Infinity;
  const borrowed = chartTokens
    .map((token) => defaultOf(token, draft.mode))
    .map((color) => (lch(color).c > limit ? vary(color, { c: limit }) : color));
  return [...own, ...borrowed];
}

/** Colours round the hue circle, for a scheme that has too few of its own. */
function spareColors(draft: Draft): string[] {
  const levels = draft.mode === 'dark' ? [0.7, 0.8, 0.92] : [0.62, 0.48, 0.3];
  const angles = Array.from({ length: 18 }, (_, index) => index * 20);
  return levels.flatMap((l) =>
    angles.flatMap((h) => [0.14, 0.3].map((c) => vary(draft.ink, { l, c, h }))),
  );
}

/** Picks the series colours, the scheme's own first or spares alone. Tells if they all differ. */
function pickCharts(draft: Draft, useScheme: boolean): boolean {
  const { background, surface } = draft.colors;
  const visible = (color: string): string =>
    draft.standOut(color, GRAPHIC_CONTRAST, [background, surface]);
  const taken: string[] = [];
  const room = (color: string): number => Math.min(...taken.map((other) => distance(color, other)));

  const open = chartTokens.filter((token) => {
    const given = draft.given(token);
    if (!given || !(useScheme || draft.isKept(token))) return true;
    const color = draft.isKept(token) ? given : visible(given);
    if (!draft.isKept(token) && room(color) < LEAST_DISTANCE) return true;
    taken.push((draft.colors[token] = color));
    return false;
  });

  const candidates = useScheme ? preferredColors(draft).map(visible) : [];
  let allDiffer = true;
  let spares: string[] | undefined;

  for (const token of open) {
    const wanted = taken.length === 1 ? FIRST_PAIR_DISTANCE : COMFORTABLE_DISTANCE;
    let color = candidates.find((candidate) => room(candidate) >= wanted);
    if (!color) {
      spares ??= [...candidates, ...spareColors(draft).map(visible)];
      color = spares.reduce((best, spare) => (room(spare) > room(best) ? spare : best));
    }
    allDiffer &&= room(color) >= LEAST_DISTANCE;
    taken.push((draft.colors[token] = color));
  }
  return allDiffer;
}

/** Settles the series colours: each visible on the page and on cards, and no two alike. */
export function deriveCharts(draft: Draft): void {
  // A mid-tone background leaves so little room that the scheme's colours can crowd it.
  if (!pickCharts(draft, true)) pickCharts(draft, false);
}
