import { over } from '../color.js';
import type { Scheme, Seed } from '../model.js';
import type { SyntaxRole } from '../tokens/index.js';
import type { ThemeSet, Variant } from './source.js';
import type { JsonFile } from './json-file.js';
import { isObject, textOf, type JsonObject, type Path } from './theme-file.js';
import { parseNemoColor } from './nemo-color.js';
import { isPlainProperty } from './properties.js';

/** Where each of our colours is in a theme set, best key first. */
const colorKeys: Partial<Record<Seed, string[]>> = {
  background: ['background'],
  surface: ['panel.background'],
  raised: ['secondary.background', 'accent.background', 'muted.background'],
  sidebar: ['sidebar.background'],
  border: ['border'],
  foreground: ['foreground'],
  'muted-foreground': ['muted.foreground'],
  primary: ['primary.background'],
  'primary-foreground': ['primary.foreground'],
  focus: ['ring'],
  selection: ['list.active.background'],
  overlay: ['overlay'],
  success: ['success.background'],
  warning: ['warning.background'],
  danger: ['danger.background'],
  info: ['info.background'],
  red: ['base.red'],
  yellow: ['base.yellow'],
  green: ['base.green'],
  cyan: ['base.cyan'],
  blue: ['base.blue'],
  magenta: ['base.magenta'],
  'chart-1': ['chart.1'],
  'chart-2': ['chart.2'],
  'chart-3': ['chart.3'],
  'chart-4': ['chart.4'],
  'chart-5': ['chart.5'],
};

/** The highlighter's names for these are the same as ours. */
const syntaxRoles: SyntaxRole[] = [
  'comment',
  'keyword',
  'string',
  'number',
  'function',
  'type',
  'property',
  'tag',
  'punctuation',
];

/** The format draws a selected row with at most this opacity, whatever the file says. */
const SELECTION_OPACITY = 0.2;

export function isThemeSet(root: JsonObject): boolean {
  return Array.isArray(root.themes);
}

function readProperties(entry: JsonObject): Record<string, string> {
  const font = (key: string, generic: string): string | undefined =>
    textOf(entry[key]) && `"${textOf(entry[key])}", ${generic}`;
  const candidates = {
    '--nemo-radius': typeof entry.radius === 'number' ? `${entry.radius}px` : undefined,
    '--nemo-font-family': font('font.family', 'system-ui, sans-serif'),
    '--nemo-font-family-mono': font('mono_font.family', 'ui-monospace, monospace'),
  };
  const usable = Object.entries(candidates).filter(([name, value]) => isPlainProperty(name, value));
  return Object.fromEntries(usable) as Record<string, string>;
}

function readScheme(file: JsonFile, path: Path, entry: JsonObject): Scheme {
  const colors: Scheme['colors'] = {};
  for (const [seed, keys] of Object.entries(colorKeys) as [Seed, string[]][]) {
    for (const key of keys) {
      const color = file.color([...path, 'colors', key], parseNemoColor);
      if (!color) continue;
      colors[seed] = color;
      break;
    }
  }

  const { selection, background } = colors;
  if (selection && background) {
    const opacity = parseInt(selection.slice(7) || 'ff', 16) / 255;
    colors.selection = over(
      selection.slice(0, 7),
      background,
      Math.min(opacity, SELECTION_OPACITY),
    );
  }

  const syntax = isObject(entry.highlight) ? entry.highlight.syntax : undefined;
  for (const role of syntaxRoles) {
    const style = isObject(syntax) ? syntax[role] : undefined;
    if (!isObject(style)) continue;
    const color = file.color([...path, 'highlight', 'syntax', role, 'color']);
    if (color) colors[`syntax-${role}`] = color;
  }
  return { name: textOf(entry.name), colors, properties: readProperties(entry) };
}

/** Reads desktop Nemo's theme sets, which are gpui-component's. */
export function readThemeSet(file: JsonFile, root: JsonObject): ThemeSet | undefined {
  const variants: Variant[] = [];
  for (const [index, entry] of (root.themes as unknown[]).entries()) {
    const path = ['themes', index];
    if (!isObject(entry) || !isObject(entry.colors)) {
      file.warn(path, 'empty-theme', 'This entry is left out: it has no "colors" object.');
      continue;
    }
    const mode = textOf(entry.mode)?.toLowerCase() === 'dark' ? 'dark' : 'light';
    const variant: Variant = { mode, scheme: readScheme(file, path, entry) };
    if (entry.is_default === true) variants.unshift(variant);
    else variants.push(variant);
  }
  if (variants.length > 0) return { name: textOf(root.name), variants };
  file.fail(['themes'], 'empty-theme', 'The theme set holds no theme with "colors".');
  return undefined;
}
