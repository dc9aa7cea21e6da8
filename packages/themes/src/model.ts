import {
  defaultColors,
  defaultSyntaxColors,
  type ColorRole,
  type Mode,
  type SyntaxRole,
} from './tokens/index.js';

export const modes = ['light', 'dark'] as const satisfies readonly Mode[];
export const statuses = ['success', 'warning', 'danger', 'info'] as const;
export const hues = ['red', 'orange', 'yellow', 'green', 'cyan', 'blue', 'magenta'] as const;

export type Status = (typeof statuses)[number];

/** A colour that a finished theme has. */
export type Token = ColorRole | `syntax-${SyntaxRole}`;

/** A colour that a scheme may give: a token, or a plain hue from which tokens are picked. */
export type Seed = Token | (typeof hues)[number];

export type Colors = Partial<Record<Seed, string>>;

export const markdownParts = [
  ...(['base', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'rule', 'code-block', 'code', 'table'] as const),
  ...(['quote', 'quote-marker', 'list', 'list-marker', 'emphasis', 'strong', 'link'] as const),
  ...(['image', 'selection', 'unfocused-selection'] as const),
] as const;

export type MarkdownPart = (typeof markdownParts)[number];

export interface TextColors {
  color?: string;
  background?: string;
}

/** One mode of a theme, as far as its author chose it. The derivation fills in the rest. */
export interface Scheme {
  /** The mode's own name, such as `Catppuccin Latte`. */
  name?: string;
  colors: Colors;
  markdown?: Partial<Record<MarkdownPart, TextColors>>;
  /** Custom properties that are not colour tokens (corners, fonts). They pass through as given. */
  properties?: Record<string, string>;
}

/** What every importer produces, and the derivation's only input. */
export interface Palette {
  version: 1;
  name: string;
  light?: Scheme;
  dark?: Scheme;
}

export interface ThemeDiagnostic {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  hint?: string;
  file?: string;
  line?: number;
  column?: number;
}

/** A colour that the derivation changed to keep it readable or tell it from its neighbours. */
export interface Adjustment {
  mode: Mode;
  token: Token;
  from: string;
  to: string;
}

export const tokens = [
  ...Object.keys(defaultColors),
  ...Object.keys(defaultSyntaxColors).map((role) => `syntax-${role}`),
] as readonly Token[];

export const chartTokens = tokens.filter((token) => token.startsWith('chart-'));

export function isToken(name: string): name is Token {
  return tokens.includes(name as Token);
}

export function isSeed(name: string): name is Seed {
  return isToken(name) || (hues as readonly string[]).includes(name);
}

export function propertyOf(token: Token): string {
  return token.startsWith('syntax-') ? `--nemo-${token}` : `--nemo-color-${token}`;
}

export function tokenOf(property: string): Token | undefined {
  return tokens.find((token) => propertyOf(token) === property);
}

/** The token's value in the default theme. */
export function defaultOf(token: Token, mode: Mode): string {
  const pair = token.startsWith('syntax-')
    ? defaultSyntaxColors[token.slice('syntax-'.length) as SyntaxRole]
    : defaultColors[token as ColorRole];
  return pair[mode === 'light' ? 0 : 1];
}
