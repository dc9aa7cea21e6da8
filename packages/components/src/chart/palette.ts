/** The theme's colours, as a canvas can use them. */

const SERIES_COLORS = 8;
export const PALE = 0.55;

/** The roles that a chart draws with, in the order of its hidden swatches. */
export const PALETTE_ROLES = [
  'surface',
  'border',
  'foreground',
  'muted-foreground',
  'success-fill',
  'warning-fill',
  'danger-fill',
  'info-fill',
  'chart-1',
  'chart-2',
  'chart-3',
  'chart-4',
  'chart-5',
  'chart-6',
  'chart-7',
  'chart-8',
] as const;

type Role = (typeof PALETTE_ROLES)[number];
export type Palette = Record<Role | 'font', string>;

/** Reads the swatches. Going through `color` resolves `light-dark()` and nested variables. */
export function readPalette(swatches: Element): Palette {
  const colors = PALETTE_ROLES.map((role, at) => [
    role,
    getComputedStyle(swatches.children[at]!).color,
  ]);
  return { ...Object.fromEntries(colors), font: getComputedStyle(swatches).fontFamily };
}

export function withAlpha(color: string, alpha: number): string {
  const channels = /^rgb\((.+)\)$/.exec(color)?.[1];
  return channels
    ? `rgba(${channels}, ${alpha})`
    : `color-mix(in srgb, ${color} ${alpha * 100}%, transparent)`;
}

export function seriesRole(index: number): Role {
  return `chart-${(index % SERIES_COLORS) + 1}` as Role;
}

/** Once the colours are used up they come round again, paler. */
export function isPale(index: number): boolean {
  return Math.floor(index / SERIES_COLORS) % 2 === 1;
}

export function seriesColor(palette: Palette, index: number): string {
  const color = palette[seriesRole(index)];
  return isPale(index) ? withAlpha(color, PALE) : color;
}

/** The opacity of a heatmap's lowest cell, which must still differ from an empty one. */
export const HEAT_FLOOR = 0.12;
