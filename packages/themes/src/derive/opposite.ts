import { lch, vary } from '../color.js';
import { chartTokens, hues, statuses, type Colors, type Scheme, type Seed } from '../model.js';
import type { Mode } from '../tokens/index.js';

/** Colours whose hue says something. Greys and grounds are derived afresh instead. */
const carriedOver: Seed[] = ['primary', 'accent', ...statuses, ...hues, ...chartTokens];

/** Below this chroma a colour says nothing by its hue. */
const GREY = 0.04;

function carry(color: string, toDark: boolean): string {
  const { l, c } = lch(color);
  // A pastel that is only darkened turns grey, so it gains chroma on the way.
  return toDark
    ? vary(color, { l: Math.max(l, 0.75) })
    : vary(color, { l: Math.min(l, 0.62), c: c * 1.25 });
}

/** A grey that is as far from the other mode's ground as it was from its own. */
function mirror(color: string): string {
  return vary(color, { l: 1.2 - lch(color).l });
}

/** Makes the scheme for the mode that a theme lacks, with the hues of the one that it has. */
export function oppositeScheme(scheme: Scheme, mode: Mode): Scheme {
  const dark = mode === 'dark';
  const colors: Colors = {};

  const { background } = scheme.colors;
  if (background) {
    const c = Math.min(lch(background).c, dark ? 0.025 : 0.01);
    colors.background = vary(background, { l: dark ? 0.2 : 0.97, c });
  }

  for (const seed of carriedOver) {
    const color = scheme.colors[seed];
    if (color) colors[seed] = carry(color, dark);
  }

  const markdown = Object.entries(scheme.markdown ?? {}).map(([part, { color, background }]) => [
    part,
    {
      color: color && (lch(color).c < GREY ? mirror(color) : carry(color, dark)),
      background:
        background &&
        vary(background, { l: dark ? 0.28 : 0.93, c: Math.min(lch(background).c, GREY) }),
    },
  ]);
  return { colors, markdown: Object.fromEntries(markdown), properties: scheme.properties };
}
