/** The file format of rule themes. A bad matcher costs its rule, and a bad colour only itself. */
import { parseColor } from '../color.js';
import type { JsonFile } from '../import/json-file.js';
import { isObject, textOf, type Path } from '../import/theme-file.js';
import { statuses } from '../model.js';
import { MatcherError, parseMatcher, type Matcher } from './matcher.js';
import { LEGENDS } from './predicate.js';

/** Each colour is hex, or one of the theme's: `theme.danger`. */
export interface RuleColors {
  color?: string;
  defaultTextColor?: string;
  /** By the position of a legend, from 0 to 11. */
  textColors?: Record<number, string>;
}

export interface WrittenRule {
  name?: string;
  /** Absent where the rule is for every item. */
  matcher?: Matcher;
  colors: RuleColors;
  /** Reports a fault in the matcher at its place in the file. */
  refuse(error: unknown): void;
}

export interface RuleFile {
  name?: string;
  backgroundColor?: string;
  rules: WrittenRule[];
}

/** Every item on screen is tested against every rule. */
const MAX_RULES = 500;
const MAX_MATCHER_LENGTH = 4000;

/** The roles that come with a colour for text on them. */
const THEME_COLORS = statuses.map((role) => `theme.${role}`);

function readColor(file: JsonFile, path: Path, allowed = THEME_COLORS): string | undefined {
  const value = file.at(path);
  if (value == null || value === '') return undefined;
  const text = textOf(value) ?? '';
  const color = allowed.includes(text) ? text : parseColor(text);
  if (!color) {
    const choices = ['#rrggbb', ...allowed].join(', ');
    file.warn(path, 'invalid-color', `${JSON.stringify(value)} is not a colour (${choices}).`);
  }
  return color;
}

/** Warns of what would be dropped: a misspelt `matchers` would make a rule apply to everything. */
function checkKeys(file: JsonFile, path: Path, known: string[]): void {
  const value = file.at(path) ?? {};
  const choices = known.map((key) => `"${key}"`).join(', ');
  if (!isObject(value)) {
    return file.warn(path, 'invalid-rule', `"${path.at(-1)}" must be an object with ${choices}.`);
  }
  for (const key of Object.keys(value).filter((key) => !known.includes(key))) {
    file.warn([...path, key], 'unknown-field', `"${key}" is ignored. The keys are ${choices}.`);
  }
}

function readColors(file: JsonFile, path: Path): RuleColors {
  checkKeys(file, path, ['color', 'defaultTextColor', 'textColors']);
  const color = readColor(file, [...path, 'color']);
  const defaultTextColor = readColor(file, [...path, 'defaultTextColor']);
  const colors: RuleColors = {
    ...(color && { color }),
    ...(defaultTextColor && { defaultTextColor }),
  };
  for (let position = 0; position < LEGENDS; position++) {
    const legend = readColor(file, [...path, 'textColors', String(position)]);
    if (legend) (colors.textColors ??= {})[position] = legend;
  }
  return colors;
}

function readRule(file: JsonFile, path: Path, index: number): WrittenRule | undefined {
  const rule = file.at(path);
  if (!isObject(rule))
    return file.fail(path, 'invalid-rule', `Rule ${index + 1} is not an object.`);
  checkKeys(file, path, ['name', 'matchers', 'colors']);
  const name = textOf(rule.name);
  const refuse = (error: unknown): void => {
    if (!(error instanceof MatcherError)) throw error;
    const { message: cause, offset } = error;
    const subject = `Rule ${name ? JSON.stringify(name) : index + 1}`;
    const message = `${subject} is skipped. At character ${offset + 1} of its matcher, ${cause}.`;
    file.failInText([...path, 'matchers'], offset, 'invalid-matcher', message);
  };

  const text = rule.matchers ?? '';
  try {
    if (typeof text !== 'string') throw new MatcherError('expected one piece of text', 0);
    if (text.length > MAX_MATCHER_LENGTH)
      throw new MatcherError(
        `it is longer than ${MAX_MATCHER_LENGTH} characters`,
        MAX_MATCHER_LENGTH,
      );
    const matcher = text.trim() ? parseMatcher(text) : undefined;
    return { name, matcher, colors: readColors(file, [...path, 'colors']), refuse };
  } catch (error) {
    refuse(error);
    return undefined;
  }
}

/** Reads a whole rule theme, or its list of rules alone. */
export function readRuleFile(file: JsonFile): RuleFile | undefined {
  const path = Array.isArray(file.value) ? [] : ['rules'];
  const list = file.at(path);
  if (!Array.isArray(list)) {
    return file.fail(path, 'theme-format', 'A rule theme needs a list called "rules".');
  }
  if (list.length > MAX_RULES) {
    return file.fail(path, 'theme-too-large', `There are more than ${MAX_RULES} rules.`);
  }
  return {
    name: textOf(file.at(['name'])),
    backgroundColor: readColor(file, ['backgroundColor'], []),
    rules: list.flatMap((_, index) => readRule(file, [...path, index], index) ?? []),
  };
}
