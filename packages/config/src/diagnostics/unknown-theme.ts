import type { Diagnostic } from './diagnostic.js';
import { suggest } from './suggest.js';

/** The compiler knows no themes, so whoever looks one up and fails gives this warning. */
export function unknownTheme(name: string, known: Iterable<string>): Diagnostic {
  return {
    severity: 'warning',
    code: 'unknown-theme',
    message: `There is no theme \`${name}\`.`,
    hint: suggest(name, known),
  };
}
