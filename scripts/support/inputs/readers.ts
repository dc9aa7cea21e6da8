import { compile } from '../../../packages/config/src/index.js';
import { templateOf } from '../../../packages/config/src/tera/index.js';
import { Engine } from '../../../packages/script/src/index.js';
import { readLayer } from '../../../packages/settings/src/internal.js';
import { parseFormat } from '../../../packages/sources/src/formats.js';
import { parsePayload } from '../../../packages/sources/src/link.js';
import { importTheme } from '../../../packages/themes/src/index.js';
import { compileRules } from '../../../packages/themes/src/rules/index.js';

/** Reads a text as the product does, and throws its first error. */
export type Reader = (text: string) => unknown;

export function times(count: number, make: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => make(index)).join('\n');
}

/** Milliseconds of processor time, which other work on the machine changes less than the clock's. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function throwFirst(diagnostics: { severity: string; message: string }[]): void {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);
}

/** `load` gives the text of any file that the config names. */
export function configWith(load: (path: string) => string): Reader {
  return async (text) => {
    const { diagnostics } = await compile(text, { file: 'app', load });
    const limits = diagnostics.filter(({ code, file }) => code === 'limit' && file);
    throwFirst([...limits, ...diagnostics]);
  };
}

export const config = configWith(() => '');
export const script: Reader = (text) => new Engine().eval(text);
export const template: Reader = (text) => templateOf(text).render(() => 1);
export const rules: Reader = async (text) => throwFirst((await compileRules(text)).diagnostics);
export const settings: Reader = (text) =>
  throwFirst(readLayer(text, [], 'user').problems.map((each) => ({ ...each, severity: 'error' })));

/** A broker's message that is refused arrives as the reason. */
export const message: Reader = (text) => {
  const value = parsePayload(text);
  if (typeof value === 'string' && value !== text) throw new Error(value);
};

export function data(format: string): Reader {
  return (text) => parseFormat(text, format);
}

/** `read` gives the text of any file that the theme builds on. */
export function themeWith(read: (path: string) => string): Reader {
  return (text) => throwFirst(importTheme(text, { file: 'theme', read }).diagnostics);
}

export const theme = themeWith(() => '');
