import type { ColorPair } from './colors.js';

/** The default theme's colours for highlighted code, as `[light, dark]`. */
export const defaultSyntaxColors = {
  comment: ['#5f6b77', '#8c98a4'],
  keyword: ['#6a48cc', '#b3a4ff'],
  string: ['#037441', '#7edca4'],
  number: ['#b53f05', '#ff9f70'],
  function: ['#0465af', '#6bb9f8'],
  type: ['#8a5700', '#f4cd6b'],
  property: ['#006e77', '#5fdcdd'],
  tag: ['#b32672', '#f78fc4'],
  punctuation: ['#56626e', '#9ba6b1'],
} as const satisfies Record<string, ColorPair>;

/** A kind of token in code. Each is the custom property `--nemo-syntax-<role>`. */
export type SyntaxRole = keyof typeof defaultSyntaxColors;
