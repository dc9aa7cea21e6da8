import {
  defaultOf,
  modes,
  propertyOf,
  tokens,
  type Adjustment,
  type Palette,
  type Scheme,
  type Token,
} from '../model.js';
import type { Mode, Theme } from '../tokens/index.js';
import { deriveCharts } from './charts.js';
import { Draft } from './draft.js';
import { deriveGrounds } from './grounds.js';
import { deriveMarkdown } from './markdown.js';
import { oppositeScheme } from './opposite.js';
import { deriveText } from './text.js';

export interface DeriveOptions {
  /** `exact` keeps every given colour as it is, readable or not. */
  contrast?: 'repair' | 'exact';
}

/** Fills in every token of one mode, and lists the given colours that it had to change. */
export function deriveMode(
  scheme: Scheme,
  mode: Mode,
  isKept: (token: Token) => boolean,
): { properties: Record<string, string>; adjustments: Adjustment[] } {
  const draft = new Draft(scheme.colors, mode, isKept);
  deriveGrounds(draft);
  deriveText(draft);
  deriveCharts(draft);

  const adjustments: Adjustment[] = [];
  const properties: Record<string, string> = {};
  for (const token of tokens) {
    if (token === 'overlay') {
      // The one colour that is meant to be seen through.
      properties[propertyOf(token)] = scheme.colors.overlay ?? defaultOf(token, draft.mode);
      continue;
    }
    const to = (properties[propertyOf(token)] = draft.colors[token]);
    const from = token === 'background' ? to : draft.given(token);
    if (from && from !== to) adjustments.push({ mode, token, from, to });
  }
  const markdown = deriveMarkdown(draft, scheme.markdown);
  return { properties: { ...properties, ...markdown, ...scheme.properties }, adjustments };
}

/** Makes a full, readable theme in both modes from however little the palette gives. */
export function deriveTheme(
  palette: Palette,
  options: DeriveOptions = {},
): { theme: Theme; adjustments: Adjustment[] } {
  const theme: Theme = { version: 1, name: palette.name, light: {}, dark: {} };
  const adjustments: Adjustment[] = [];

  for (const mode of modes) {
    const given = palette[mode];
    const scheme = given ?? oppositeScheme(palette.light ?? palette.dark ?? { colors: {} }, mode);
    const derived = deriveMode(scheme, mode, () => !!given && options.contrast === 'exact');
    theme[mode] = derived.properties;
    if (given) adjustments.push(...derived.adjustments);
  }
  return { theme, adjustments };
}
