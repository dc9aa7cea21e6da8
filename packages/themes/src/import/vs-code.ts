import { lch } from '../color.js';
import type { Colors, Seed } from '../model.js';
import type { SyntaxRole } from '../tokens/index.js';
import { firstHue, fitVariant, modeOf } from './fit.js';
import { JsonFile } from './json-file.js';
import { MAX_ANCESTORS, type Source, type ThemeSet } from './source.js';
import { isObject, textOf, type JsonObject } from './theme-file.js';

/** Where each of our colours is among the workbench's, best key first. */
const colorKeys: Partial<Record<Seed, string[]>> = {
  background: ['editor.background'],
  sidebar: ['sideBar.background', 'activityBar.background'],
  raised: ['list.hoverBackground'],
  selection: ['list.activeSelectionBackground', 'editor.selectionBackground'],
  border: ['panel.border', 'editorGroup.border', 'sideBar.border', 'contrastBorder'],
  foreground: ['editor.foreground', 'foreground'],
  'muted-foreground': ['descriptionForeground'],
  danger: ['editorError.foreground', 'errorForeground'],
  warning: ['editorWarning.foreground'],
  info: ['editorInfo.foreground'],
  red: ['terminal.ansiRed', 'charts.red'],
  orange: ['charts.orange'],
  yellow: ['terminal.ansiYellow', 'charts.yellow'],
  green: ['terminal.ansiGreen', 'charts.green', 'gitDecoration.addedResourceForeground'],
  cyan: ['terminal.ansiCyan'],
  blue: ['terminal.ansiBlue', 'charts.blue'],
  magenta: ['terminal.ansiMagenta', 'charts.purple'],
};

const brandKeys = [
  'button.background',
  'activityBarBadge.background',
  'progressBar.background',
  'textLink.foreground',
  'focusBorder',
];

/** Typical TextMate scopes of each kind of token, best first. */
const scopes: Record<SyntaxRole, string[]> = {
  comment: ['comment.line'],
  keyword: ['keyword.control', 'storage.type'],
  string: ['string.quoted.double'],
  number: ['constant.numeric'],
  function: ['entity.name.function', 'support.function'],
  type: ['entity.name.type', 'entity.name.class', 'support.type'],
  property: ['support.type.property-name.json', 'variable.other.property'],
  tag: ['entity.name.tag'],
  punctuation: ['punctuation.separator'],
};

/** From green through blue, in OKLCH degrees. */
const COOL_HUES = [125, 290] as const;

function isCool(color: string | undefined): boolean {
  const hue = color ? lch(color).h : 0;
  return hue > COOL_HUES[0] && hue < COOL_HUES[1];
}

export function isVsCode(root: JsonObject): boolean {
  const hasWorkbench =
    isObject(root.colors) && Object.keys(root.colors).some((key) => /\./.test(key));
  return hasWorkbench || 'tokenColors' in root || typeof root.include === 'string';
}

/** The file, then the one that it includes, and so on. */
function withIncludes(first: JsonFile, source: Source): JsonFile[] {
  const files = [first];
  for (let file = first, path; (path = textOf(file.at(['include']))); files.push(file)) {
    const included = source.neighbour(path, file.name);
    if (!included) {
      const message = `The included theme "${path}" cannot be read, so its colours are derived.`;
      file.warn(['include'], 'unknown-parent', message);
      break;
    }
    if (files.length > MAX_ANCESTORS || files.some(({ name }) => name === included.name)) {
      file.fail(
        ['include'],
        'theme-cycle',
        `The chain of includes does not end within ${MAX_ANCESTORS} files, at "${path}".`,
      );
      break;
    }
    file = new JsonFile(included.text, source.diagnostics, included.name);
  }
  return files;
}

/** The colour of the rule with the longest selector that fits the scope; of equals, the last. */
function tokenColor(files: JsonFile[], scope: string, part = 'foreground'): string | undefined {
  let best: { length: number; file: JsonFile; index: number } | undefined;
  for (const file of [...files].reverse()) {
    const rules = file.at(['tokenColors']);
    for (const [index, rule] of (Array.isArray(rules) ? (rules as unknown[]) : []).entries()) {
      if (!isObject(rule) || !isObject(rule.settings) || !textOf(rule.settings[part])) continue;
      const selectors = [rule.scope ?? ''].flat().flatMap((list) => textOf(list)?.split(',') ?? '');
      for (const selector of selectors.map((written) => written.trim())) {
        const fits = `${scope}.`.startsWith(`${selector}.`);
        const { length } = selector;
        if (fits && length >= (best?.length ?? 0)) best = { length, file, index };
      }
    }
  }
  return best?.file.color(['tokenColors', best.index, 'settings', part]);
}

export function readVsCode(file: JsonFile, root: JsonObject, source: Source): ThemeSet {
  const files = withIncludes(file, source);
  const workbench = (key: string): string | undefined => {
    const owner = files.find((other) => other.at(['colors', key]) !== undefined);
    // Themes switch a colour off with an empty value, `default` or full transparency.
    if (!owner || ['', 'default'].includes(owner.at(['colors', key]) as string)) return undefined;
    const color = owner.color(['colors', key]);
    return color?.slice(7) === '00' ? undefined : color;
  };
  if (typeof root.tokenColors === 'string') {
    const message = 'Token colours in a separate file are not read, so those of code are derived.';
    file.warn(['tokenColors'], 'unknown-parent', message);
  }

  const colors: Colors = {};
  for (const [seed, keys] of Object.entries(colorKeys) as [Seed, string[]][]) {
    colors[seed] = keys.map(workbench).find(Boolean);
  }
  for (const [role, typical] of Object.entries(scopes) as [SyntaxRole, string[]][]) {
    colors[`syntax-${role}`] = typical.map((scope) => tokenColor(files, scope)).find(Boolean);
  }
  // A squiggle may be any colour, but a green warning on a dashboard says that all is well.
  for (const status of ['warning', 'danger'] as const) {
    if (isCool(colors[status])) colors[status] = undefined;
  }
  const brands = brandKeys.map((key) => workbench(key)?.slice(0, 7));
  colors.primary = firstHue(...brands, colors.blue, colors['syntax-keyword']);
  // A rule with no scope holds the editor's own colours in themes converted from TextMate.
  colors.foreground ??= tokenColor(files, '');
  colors.background ??= tokenColor(files, '', 'background');

  const type = files.map((other) => textOf(other.at(['type']))).find(Boolean);
  const hasDarkText = colors.foreground && modeOf(colors.foreground) === 'dark';
  const isLight = type ? /light/i.test(type) : hasDarkText;
  colors.background ??= isLight ? '#ffffff' : '#1e1e1e';
  return { name: textOf(root.name), variants: [fitVariant({ colors }, 'dark')] };
}
