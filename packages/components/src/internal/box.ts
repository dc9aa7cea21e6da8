import { resolveColor } from './color.js';
import type { NemoElement } from './nemo-element.js';
import { radius, shadow } from './tokens.js';
import { toLength, toPixels } from './length.js';

/** CSS values by property name. `undefined` leaves a property to the element's style sheet. */
export type Declarations = Record<string, string | undefined>;

export type Shadow = 'none' | 'sm' | 'md' | 'lg' | 'xl' | '2xl';
export type Rounded = 'none' | 'sm' | 'md' | 'lg' | 'xl' | 'full';

const LIFTS: Record<string, number> = { none: 0, sm: 1, md: 4, lg: 8, xl: 14, '2xl': 22 };
const CORNERS: Record<string, number> = { none: 0, sm: 4, md: 6, lg: 8, xl: 12, full: 9999 };

// Left and right mirror in right-to-left text, as the layout around them does.
const SIDES = [
  ['Top', 'Y', 'block-start'],
  ['Bottom', 'Y', 'block-end'],
  ['Left', 'X', 'inline-start'],
  ['Right', 'X', 'inline-end'],
] as const;

/** The share of free space that an element asks for; 0 if none. */
export function flexRatio(flex: unknown): number {
  const isOn = flex === true || flex === '' || flex === 'true';
  return isOn ? 1 : Math.max(0, Number(flex) || 0);
}

function sides(box: NemoElement, kind: 'margin' | 'padding' | 'border'): Declarations {
  const styles: Declarations = {};
  for (const [side, axis, name] of SIDES) {
    const length = toLength(box[`${kind}${side}`] ?? box[`${kind}${axis}`] ?? box[kind]);
    if (!length) continue;
    if (kind === 'border') {
      styles[`border-${name}-width`] = length;
      styles[`border-${name}-style`] = 'solid';
    } else {
      styles[`${kind}-${name}`] = length;
    }
  }
  return styles;
}

/** The common properties that size an element and place it among its siblings. */
export function placement(box: NemoElement): Declarations {
  const ratio = flexRatio(box.flex);
  // A size in pixels holds against flex layout on either axis, yet a width still fits a phone.
  const width = toPixels(box.width) && `min(${box.width}px,100%)`;
  const height = toPixels(box.height);
  const isHidden = box.visible !== undefined && (!box.visible || String(box.visible) === 'false');
  return {
    display: isHidden ? 'none' : undefined,
    flex: ratio ? `${ratio} 1 0%` : undefined,
    overflow: box.scrollable ? 'auto' : undefined,
    width: toLength(box.width),
    height: toLength(box.height),
    'min-width': toLength(box.minWidth) ?? width,
    'min-height': toLength(box.minHeight) ?? height,
    'max-width': toLength(box.maxWidth) ?? (ratio ? undefined : width),
    'max-height': toLength(box.maxHeight) ?? (ratio ? undefined : height),
    ...sides(box, 'margin'),
  };
}

/** The common properties that pad and paint an element. */
export function decoration(box: NemoElement): Declarations {
  const borders = sides(box, 'border');
  const hasBorder = Object.keys(borders).length > 0;
  const lift = LIFTS[box.shadow ?? ''];
  const corner = CORNERS[box.rounded ?? ''];
  return {
    ...sides(box, 'padding'),
    ...borders,
    'border-color': resolveColor(box.borderColor ?? (hasBorder ? 'border' : undefined)),
    'background-color': resolveColor(box.background),
    'box-shadow': lift === undefined ? undefined : shadow(lift).cssText,
    'border-radius': corner === undefined ? undefined : radius(corner).cssText,
  };
}

/** Writes what differs between two sets of declarations, through the CSSOM as a strict CSP needs. */
export function restyle(node: HTMLElement, next: Declarations, previous: Declarations = {}): void {
  for (const name in previous) {
    if (previous[name] && previous[name] !== next[name]) node.style.removeProperty(name);
  }
  for (const name in next) {
    const value = next[name];
    if (value && value !== previous[name]) node.style.setProperty(name, value);
  }
}
