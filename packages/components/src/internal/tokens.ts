import {
  defaultColors,
  defaultMeasures,
  type ColorRole,
  type Measure,
} from '@nemo-web/themes/tokens';
import { unsafeCSS, type CSSResult } from 'lit';

/** A colour role for use in `css`, with the default theme's value built in. */
export function color(role: ColorRole): CSSResult {
  return unsafeCSS(`var(--nemo-color-${role},light-dark(${defaultColors[role]}))`);
}

/** A see-through shade of a role. Text stays readable on up to 14% of a `*-fill` role. */
export function tint(role: ColorRole, percent = 12): CSSResult {
  return unsafeCSS(`color-mix(in srgb,${color(role)} ${percent}%,transparent)`);
}

/** A measure for use in `css`, or a multiple of it, with its default built in. */
export function measure(name: Measure, times = 1): CSSResult {
  const value = `var(--nemo-${name},${defaultMeasures[name]})`;
  return unsafeCSS(times === 1 ? value : `calc(${value}*${times})`);
}

/** A number of steps on the 4px grid: `space(4)` is 16px. */
export function space(steps: number): CSSResult {
  return measure('space', steps);
}

/** The corner that is `pixels` round in the default theme: 6 on controls, 10 on cards. */
export function radius(pixels = 6): CSSResult {
  return measure('radius', pixels / 6);
}

/** The font size that is `pixels` high in the default theme: 14 for body text, 12 for captions. */
export function fontSize(pixels = 14): CSSResult {
  return measure('font-size', pixels / 14);
}

/** A shadow for a thing that floats `lift` pixels above the page. Menus float at 8. */
export function shadow(lift = 8): CSSResult {
  const shade = 'var(--nemo-color-shadow,light-dark(#141b2424,#00000080))';
  return unsafeCSS(`0 ${lift}px ${lift * 3}px ${-lift / 4}px ${shade}`);
}

/** A `transition` value for these properties. It takes no time under reduced motion. */
export function transition(...properties: string[]): CSSResult {
  const timing = `var(--_still,${measure('duration')}) ease-out`;
  return unsafeCSS(properties.map((name) => `${name} ${timing}`).join());
}
