import { parseColor } from '../color.js';
import type { Colors, Scheme } from '../model.js';
import { firstHue, fitVariant, modeOf } from './fit.js';
import type { JsonFile } from './json-file.js';
import type { ThemeSet } from './source.js';
import { textOf, type JsonObject } from './theme-file.js';

/** A terminal's colours: each hue's dark, normal and light shade. */
const shades = {
  red: ['#a51d1d', '#cd3131', '#f14c4c'],
  green: ['#0a7d50', '#0dbc79', '#23d18b'],
  yellow: ['#949800', '#e5e510', '#f5f543'],
  blue: ['#0451a5', '#2472c8', '#3b8eea'],
  magenta: ['#8f2b8f', '#bc3fbc', '#d670d6'],
  cyan: ['#05809e', '#11a8cd', '#29b8db'],
  gray: ['#666666', '#c0c0c0', '#e5e5e5'],
};

const namedColors = new Map<string, string | undefined>([
  ['black', '#000000'],
  ['white', '#ffffff'],
  ...Object.entries(shades).flatMap(([hue, values]) =>
    ['dark', '', 'light'].map((prefix, index) => [prefix + hue, values[index]] as const),
  ),
]);

const syntaxRoles = ['comment', 'keyword', 'string', 'number', 'function', 'type', 'tag'] as const;
const FALLBACK = 'base16-ocean.dark';

/** The highlighter's themes, as colours in the order of `syntaxRoles`. */
const syntaxThemes = new Map([
  [FALLBACK, '#65737e #b48ead #a3be8c #d08770 #8fa1b3 #ebcb8b #bf616a'],
  ['base16-eighties.dark', '#747369 #cc99cc #99cc99 #f99157 #6699cc #ffcc66 #f2777a'],
  ['inspiredgithub', '#969896 #a71d5d #183691 #0086b3 #795da3 #0086b3 #63a35c'],
  ['solarized (dark)', '#586e75 #859900 #2aa198 #6c71c4 #268bd2 #b58900 #268bd2'],
]);

export function isFireside(root: JsonObject): boolean {
  const signature = /^((back|fore)ground|heading_h\d|code_\w+|block_quote|footer|syntax_theme)$/;
  return Object.keys(root).some((key) => signature.test(key) && typeof root[key] === 'string');
}

function parseTerminalColor(text: string): string | undefined {
  const name = text
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace('grey', 'gray');
  return namedColors.get(name) ?? (name.startsWith('#') ? parseColor(text) : undefined);
}

function readSyntax(file: JsonFile, root: JsonObject): Colors {
  const name = textOf(root.syntax_theme) ?? FALLBACK;
  const known = syntaxThemes.get(name.toLowerCase());
  if (!known) {
    const message = `There is no highlighter theme "${name}", so "${FALLBACK}" is used.`;
    file.warn(['syntax_theme'], 'unknown-theme', message);
  }
  const values = (known ?? syntaxThemes.get(FALLBACK)!).split(' ');
  const colors: Colors = Object.fromEntries(
    syntaxRoles.map((role, index) => [`syntax-${role}`, values[index]]),
  );
  return { ...colors, 'syntax-property': colors['syntax-tag'] };
}

/** Reads a theme of Fireside, the terminal slide show. `reset` leaves a colour to our default. */
export function readFireside(file: JsonFile, root: JsonObject): ThemeSet {
  const color = (key: string, absent?: string): string | undefined => {
    const value = root[key];
    if (value === undefined) return absent && namedColors.get(absent);
    const isReset = typeof value === 'string' && /^(reset|default|)$/i.test(value.trim());
    return isReset ? undefined : file.color([key], parseTerminalColor);
  };
  const h1 = color('heading_h1', 'cyan');
  const h2 = color('heading_h2', 'green');
  const minor = { color: color('heading_h3', 'yellow') };

  const colors: Colors = {
    background: color('background'),
    foreground: color('foreground'),
    surface: color('surface'),
    sidebar: color('toolbar_bg'),
    raised: color('code_background'),
    border: color('border_inactive') ?? color('code_border'),
    'muted-foreground': color('footer'),
    primary: color('accent') ?? firstHue(h1, h2),
    accent: firstHue(minor.color),
    focus: color('border_active'),
    danger: color('error'),
    success: color('success'),
    ...readSyntax(file, root),
  };
  const markdown: Scheme['markdown'] = {
    h1: { color: h1 },
    h2: { color: h2 },
    h3: minor,
    h4: minor,
    h5: minor,
    h6: minor,
    quote: { color: color('block_quote', 'blue') },
    'code-block': {
      color: color('code_foreground', 'white'),
      background: color('code_background', 'black'),
    },
  };
  const hasDarkText = colors.foreground && modeOf(colors.foreground) === 'dark';
  const variant = fitVariant({ colors, markdown }, hasDarkText ? 'light' : 'dark');
  return { name: undefined, variants: [variant] };
}
