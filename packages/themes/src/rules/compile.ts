import { JsonFile } from '../import/json-file.js';
import { decode, MAX_SIZE } from '../import/source.js';
import type { ThemeDiagnostic } from '../model.js';
import { testsOf } from './matcher.js';
import { fieldReader, predicateOf, type PatternCompiler } from './predicate.js';
import { readRuleFile, type RuleColors, type RuleFile } from './rule-file.js';

export interface Rule {
  name?: string;
  colors: RuleColors;
  /** The fields that its matcher reads. A rule with none is for every item. */
  fields: string[];
  matches(item: unknown): boolean;
}

export interface RuleTheme {
  name?: string;
  backgroundColor?: string;
  rules: Rule[];
  /** What the matching rules give an item. The later one wins, property by property. */
  colorsOf(item: unknown): RuleColors;
  /** The fields that matchers read and none of these items has: most likely misspelt. */
  missingFields(items: readonly unknown[]): string[];
}

export interface RulesResult {
  /** Absent if the file cannot be read at all. It lacks only the rules that have an error. */
  theme?: RuleTheme;
  diagnostics: ThemeDiagnostic[];
  /** The JSON that was read, for an editor. */
  text: string;
}

async function compile({ rules: written, ...rest }: RuleFile): Promise<RuleTheme> {
  const hasPatterns = written.some(
    ({ matcher }) => matcher && testsOf(matcher).some(({ operator }) => operator === 'matches'),
  );
  const patterns = hasPatterns ? await import('./patterns.js') : undefined;
  const compilePattern: PatternCompiler = (...details) => patterns!.compilePattern(...details);

  const rules = written.flatMap(({ name, matcher, colors, refuse }): Rule[] => {
    if (!matcher) return [{ name, colors, fields: [], matches: () => true }];
    try {
      const fields = testsOf(matcher).map(({ field }) => field);
      return [{ name, colors, fields, matches: predicateOf(matcher, compilePattern) }];
    } catch (error) {
      refuse(error);
      return [];
    }
  });

  return {
    ...rest,
    rules,
    colorsOf(item) {
      const merged: RuleColors = {};
      for (const { matches, colors } of rules) {
        if (!matches(item)) continue;
        const textColors = colors.textColors && { ...merged.textColors, ...colors.textColors };
        Object.assign(merged, colors, textColors && { textColors });
      }
      return merged;
    },
    missingFields(items) {
      const names = rules.flatMap(({ fields }) => fields.map((field) => field.split('[')[0]!));
      return [...new Set(names)].filter((name) =>
        items.map(fieldReader(name)).every((value) => value === undefined),
      );
    },
  };
}

/** Reads a rule theme from its text, its bytes or its parsed JSON. Bad input never makes it reject. */
export async function compileRules(
  input: string | Uint8Array | object,
  options: { file?: string } = {},
): Promise<RulesResult> {
  const isFile = typeof input === 'string' || input instanceof Uint8Array;
  const problems: ThemeDiagnostic[] = [];
  const refuse = (code: string, message: string): void =>
    void problems.push({ severity: 'error', code, message });

  let text = '';
  let written: RuleFile | undefined;
  try {
    text = isFile ? decode(input) : JSON.stringify(input, undefined, 2);
  } catch {
    refuse('theme-syntax', 'The rules cannot be written as JSON.');
  }
  if (text.length > MAX_SIZE) {
    refuse('theme-too-large', 'The rules are larger than the limit of 1 MB.');
  } else if (text.trimStart().startsWith('<')) {
    refuse('theme-format', 'A web page or XML came in place of the rules.');
  } else if (problems.length === 0) {
    const file = new JsonFile(text, problems);
    if (file.value !== undefined) written = readRuleFile(file);
  }
  const theme = written && (await compile(written));

  const diagnostics = problems
    .sort((first, second) => (first.line ?? 0) - (second.line ?? 0))
    .map(({ line, column, ...problem }) => ({
      ...problem,
      ...(options.file && { file: options.file }),
      // Nobody has seen the lines of JSON that was made here.
      ...(isFile && line && { line, column }),
    }));
  return { theme, diagnostics, text };
}
