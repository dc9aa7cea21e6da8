import { compileRules, type RulesResult, type ThemeDiagnostic } from '@nemo-web/themes/rules';
import { transportOf } from '../transport.js';
import { defineWords } from '../words.js';
import type { RuleSource } from './rules.js';

const word = defineWords('rules', {
  missing: 'Cannot read the rules {url}: {reason}',
  status: 'the server answered {status}',
});

/** No URL starts with a bracket or has a line break. */
const isUrl = (source: RuleSource): source is string =>
  typeof source === 'string' && !/^[[{]|\n/.test(source.trim());

/** Reads rules, fetching them as the element's app would if they are a URL. It never rejects. */
export async function readRules(element: Element, source: RuleSource): Promise<RulesResult> {
  const url = isUrl(source) ? source.trim() : '';
  try {
    if (!url) return await compileRules(source);
    const response = await transportOf(element).fetch(url, { cache: 'no-cache' });
    if (!response.ok) throw new Error(word('status', { status: response.status }));
    return await compileRules(new Uint8Array(await response.arrayBuffer()), { file: url });
  } catch (error) {
    const message = word('missing', { url, reason: (error as Error).message });
    return { diagnostics: [{ severity: 'error', code: 'missing-file', message }], text: '' };
  }
}

export function describeProblem({ file, line, column, message }: ThemeDiagnostic): string {
  const place = [file, line, column].filter(Boolean).join(':');
  return place ? `${place}: ${message}` : message;
}
