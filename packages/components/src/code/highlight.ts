import type { SyntaxRole } from '@nemo-web/themes/tokens';
import { languages, tokenizeText, type TokenStream } from 'prism-code-editor/prism';

/** A run of code in one colour. */
export type Piece = [text: string, role?: SyntaxRole];

/** Prism's names for the tokens of each of our roles. */
const tokenNames: Record<SyntaxRole, string> = {
  comment: 'comment prolog doctype cdata coord',
  keyword: 'keyword important atrule title selector',
  string: 'string char attr-value regex url inserted scalar code-snippet',
  number: 'number boolean constant null symbol datetime entity',
  function: 'function macro function-definition',
  type: 'class-name builtin namespace type type-definition table',
  property: 'property attr-name key variable parameter literal-property',
  tag: 'tag deleted',
  punctuation: 'punctuation operator',
};

const roles = new Map(
  Object.entries(tokenNames).flatMap(([role, names]) =>
    names.split(' ').map((name) => [name, role as SyntaxRole]),
  ),
);

function flatten(stream: TokenStream, outer?: SyntaxRole): Piece[] {
  return stream.flatMap((token): Piece[] => {
    if (typeof token === 'string') return [[token, outer]];
    const role = roles.get(token.type) ?? roles.get(token.alias?.split(' ')[0] ?? '') ?? outer;
    const { content } = token;
    return typeof content === 'string' ? [[content, role]] : flatten(content, role);
  });
}

/** Cuts code into coloured pieces, with a grammar that has been loaded. */
export function highlight(code: string, grammar: string): Piece[] {
  return flatten(tokenizeText(code, languages[grammar]!));
}
