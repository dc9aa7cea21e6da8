import type { Colors } from '../model.js';
import { readRuleFile, type RuleColors } from '../rules/rule-file.js';
import { firstHue, fitVariant } from './fit.js';
import type { JsonFile } from './json-file.js';
import type { ThemeSet } from './source.js';
import type { JsonObject } from './theme-file.js';

export function isRuleTheme(root: JsonObject): boolean {
  return Array.isArray(root.rules);
}

/** An app's theme to go with a rule theme: its background, its plain items and its first hue. */
export function readRulePalette(file: JsonFile): ThemeSet | undefined {
  const written = readRuleFile(file);
  if (!written) return undefined;
  const hex = (color?: string): string | undefined =>
    color?.startsWith('#') ? color.slice(0, 7) : undefined;
  const plain: RuleColors = {};
  for (const { matcher, colors } of written.rules) if (!matcher) Object.assign(plain, colors);

  const colors: Colors = {
    background: written.backgroundColor ?? hex(plain.color),
    selection: hex(plain.color),
    primary: firstHue(...written.rules.map((rule) => hex(rule.colors.color))),
  };
  const message =
    'This is a rule theme, so only its colours are taken. To apply its rules, give the file as `rules` to a table, tree, stat or tile map.';
  file.warn(['rules'], 'rule-theme', message);
  return { name: written.name, variants: [fitVariant({ colors }, 'light')] };
}
