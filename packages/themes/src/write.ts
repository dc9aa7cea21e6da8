import { modes } from './model.js';
import { themeKey } from './names.js';
import type { Theme } from './tokens/index.js';

const isHex = (value: string | undefined): boolean =>
  /^#([\da-f]{6}|[\da-f]{8})$/.test(value ?? '');
const toJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

/** A name as it may stand in a file name or a selector. */
export function themeSlug(name: string): string {
  const words = themeKey(name).match(/[\p{L}\p{N}]+/gu);
  return words?.join('-') ?? 'theme';
}

/** A sheet that themes the page, or with several loaded, any element that names it. */
function toCss(theme: Theme): string {
  const declarations = Object.entries({ ...theme.light, ...theme.dark }).map(([name, value]) => {
    const light = theme.light[name];
    const dark = theme.dark[name];
    const differs = light !== dark && isHex(light) && isHex(dark);
    const single = theme[theme.mode ?? 'light'][name] ?? value;
    return `  ${name}: ${differs ? `light-dark(${light}, ${dark})` : single};\n`;
  });
  const selector = `:where(:root, :host),\n[data-nemo-theme='${themeSlug(theme.name)}']`;
  return `${selector} {\n  color-scheme: ${theme.mode ?? 'light dark'};\n${declarations.join('')}}\n`;
}

/** A value as the Design Tokens Format Module types it. It has no type for some, such as `2ch`. */
function toToken(name: string, value: string): object | undefined {
  if (isHex(value)) {
    const [r, g, b, alpha = 1] = value
      .match(/\w\w/g)!
      .map((digits) => Number((parseInt(digits, 16) / 255).toFixed(4)));
    const color = { colorSpace: 'srgb', components: [r, g, b], alpha, hex: value.slice(0, 7) };
    return { $type: 'color', $value: color };
  }
  if (name.includes('font-family')) {
    const families = value.split(',').map((family) => family.trim().replace(/["']/g, ''));
    return { $type: 'fontFamily', $value: families };
  }
  if (name.endsWith('font-weight') && Number(value)) {
    return { $type: 'fontWeight', $value: Number(value) };
  }
  const [, amount, unit] = /^([\d.]+)(px|rem|ms|s)$/.exec(value) ?? [];
  if (!unit) return undefined;
  const type = unit.endsWith('s') ? 'duration' : 'dimension';
  return { $type: type, $value: { value: Number(amount), unit } };
}

function toDesignTokens(theme: Theme): string {
  const byMode = modes.map((mode) => {
    const groups: Record<string, Record<string, object>> = {};
    for (const [property, value] of Object.entries(theme[mode])) {
      const [, group = 'measure', name] = /^--nemo-(?:(color|syntax|markdown)-)?(.*)/.exec(
        property,
      )!;
      const token = toToken(property, value);
      if (token) (groups[group] ??= {})[name!] = token;
    }
    return [mode, groups];
  });
  return toJson({ $description: theme.name, ...Object.fromEntries(byMode) });
}

export type ThemeFormat = 'json' | 'css' | 'tokens';

/** Writes a theme as our JSON, as CSS custom properties, or as W3C design tokens. */
export function writeTheme(theme: Theme, format: ThemeFormat): string {
  return { json: toJson, css: toCss, tokens: toDesignTokens }[format](theme);
}
