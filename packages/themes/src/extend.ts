import { contrast, inkFor, WHITE } from './color.js';
import { deriveMode } from './derive/derive.js';
import { TEXT_CONTRAST } from './derive/draft.js';
import { parseNemoColor } from './import/nemo-color.js';
import {
  defaultOf,
  isToken,
  modes,
  propertyOf,
  statuses,
  tokenOf,
  tokens,
  type Colors,
  type Scheme,
  type ThemeDiagnostic,
  type Token,
} from './model.js';
import { colorRole, type Mode, type Theme } from './tokens/index.js';

/** The tokens that are derived again when another changes. */
const dependants: Partial<Record<Token, Token[]>> = {
  background: ['surface', 'sidebar', 'raised', 'border', 'border-strong', 'selection'],
  surface: ['raised', 'selection'],
  border: ['border-strong'],
  foreground: ['muted-foreground'],
  primary: ['primary-foreground', 'focus', 'selection', 'chart-1'],
  ...Object.fromEntries(statuses.map((status) => [`${status}-fill`, [`${status}-foreground`]])),
};

/** Desktop Nemo's names that stand for a whole role, and not for one shade or one use of it. */
const wholeRoles = new Set([
  ...['ring', 'focus-ring', 'text', 'text-muted', 'muted', 'secondary', 'surface-raised'],
  ...['list-active', 'red', 'green', 'blue', 'yellow', 'magenta', 'cyan'],
]);

const readAsText: Token[] = ['foreground', 'muted-foreground', 'primary', 'accent', ...statuses];

/** `base.red`, `theme.red` and `red` are one name, and so are `primary.background` and `primary`. */
function plainName(key: string): string {
  const name = key.trim().toLowerCase();
  // In a theme file this is a quiet ground for hovered things, not an emphasis.
  if (name === 'accent.background') return 'raised';
  return name
    .replace(/^(theme|base)\./, '')
    .replace(/\.background$/, '')
    .replace(/[._]/g, '-');
}

function readColors(given: Record<string, string>, diagnostics: ThemeDiagnostic[]): Colors {
  const colors: Colors = {};
  const warn = (code: string, message: string, hint: string): void => {
    diagnostics.push({ severity: 'warning', code, message, hint });
  };

  for (const [key, text] of Object.entries(given)) {
    const name = plainName(key);
    const role = colorRole(name);
    const token = tokenOf(key) ?? (isToken(name) ? name : wholeRoles.has(name) ? role : undefined);
    const color = parseNemoColor(String(text));
    if (!token && role) {
      warn('derived-color', `"${key}" has no effect: it follows "${role}".`, `Set "${role}".`);
    } else if (!token) {
      const hint = 'Use a role such as background, surface, foreground, primary or danger.';
      warn('unknown-color', `A theme has no colour named "${key}".`, hint);
    } else if (!color) {
      warn('invalid-color', `"${text}" is not a colour, so "${key}" stays.`, 'Write #rrggbb.');
    } else {
      colors[token] = color;
    }
  }

  for (const status of statuses) {
    if (colors[status]) colors[`${status}-fill`] ??= colors[status];
  }
  return colors;
}

/** The theme's colours that the changes leave standing, with the changes on top. */
function changedScheme(theme: Theme, mode: Mode, changes: Colors): Scheme {
  // A dark background takes the dark mode's text with it, even into the light mode.
  const source = !changes.background
    ? mode
    : inkFor(changes.background) === WHITE
      ? 'dark'
      : 'light';
  const outdated = Object.keys(changes).flatMap((token) => dependants[token as Token] ?? []);

  const colors: Colors = {};
  for (const token of tokens) {
    if (outdated.includes(token)) continue;
    colors[token] = theme[source][propertyOf(token)] ?? defaultOf(token, source);
  }
  const others = Object.entries(theme[mode]).filter(([property]) => !tokenOf(property));
  return { colors: { ...colors, ...changes }, properties: Object.fromEntries(others) };
}

function checkContrast(theme: Theme, token: Token): ThemeDiagnostic[] {
  const ratioIn = (mode: Mode): number => {
    const color = (name: Token): string => theme[mode][propertyOf(name)]!;
    return contrast(color(token), color('background'), color('surface'));
  };
  const failing = modes.filter((mode) => ratioIn(mode) < TEXT_CONTRAST);
  if (failing.length === 0) return [];
  const ratios = failing.map((mode) => `${Math.floor(ratioIn(mode) * 10) / 10}:1 in ${mode} mode`);
  return [
    {
      severity: 'warning',
      code: 'low-contrast',
      message: `"${token}" is hard to read as text: its contrast is ${ratios.join(' and ')}.`,
      hint: `Text needs ${TEXT_CONTRAST}:1. A theme file can give each mode its own colour.`,
    },
  ];
}

/**
 * Changes some colours in both modes of a theme. The given colours are kept exactly, with a warning
 * if one is hard to read; those that depend on them are derived again. Keys are roles, desktop
 * Nemo's `theme.*` names or the keys of its theme files. The key `name` renames the theme.
 */
export function extendTheme(
  theme: Theme,
  colors: Record<string, string>,
): { theme: Theme; diagnostics: ThemeDiagnostic[] } {
  const diagnostics: ThemeDiagnostic[] = [];
  const { name = theme.name, ...given } = colors;
  const changes = readColors(given, diagnostics);
  const isChanged = (token: Token): boolean => token in changes;

  const extended: Theme = { ...theme, name };
  for (const mode of modes) {
    extended[mode] = deriveMode(changedScheme(theme, mode, changes), mode, isChanged).properties;
  }
  diagnostics.push(
    ...readAsText.filter(isChanged).flatMap((token) => checkContrast(extended, token)),
  );
  return { theme: extended, diagnostics };
}
