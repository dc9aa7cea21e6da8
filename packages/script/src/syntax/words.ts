const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Keywords that are called like functions, and the few of them that are methods too. */
export const METHOD_KEYWORDS = words('type_of call curry is_shared');
export const FUNCTION_KEYWORDS = words(
  'type_of call curry is_shared print debug eval Fn is_def_var is_def_fn',
);

const KEYWORDS = words(
  'true false let const if else switch do while until loop for in continue break return throw ' +
    'try catch fn private import export as this _ ' +
    'public protected super new use module package var static shared with is goto match case ' +
    'default void null nil spawn thread go sync async await yield',
);

export function isKeyword(word: string): boolean {
  return KEYWORDS.has(word) || FUNCTION_KEYWORDS.has(word);
}

export function isIdentifier(word: string): boolean {
  return /^_*[a-z]\w*$/i.test(word);
}

/** What to write in place of another language's syntax. */
export const HINTS: ReadonlyMap<string, string> = new Map([
  ['null', 'use ()'],
  ['nil', 'use ()'],
  ['var', 'use let'],
  ['===', 'use =='],
  ['!==', 'use !='],
  ['++', 'use += 1'],
  ['--', 'use -= 1'],
  ['match', 'use switch'],
]);
