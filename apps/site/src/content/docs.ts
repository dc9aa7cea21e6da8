import { readdirSync } from 'node:fs';
import { lexer, walkTokens, type Token, type Tokens } from 'marked';
import { readSource } from '../../../../scripts/support/files.js';
import { inRepository } from '../../../../scripts/support/steps.js';
import { firstSentence } from './words.js';

export interface Doc {
  /** The file's name without `.md`. */
  name: string;
  title: string;
  /** What the README's table says of it, or else its first sentence. Markdown, with no links. */
  about: string;
  tokens: Token[];
}

/** The pages that the README's tables link to, in order, each with the last cell of its row. */
function listedIn(readme: string): Map<string, string> {
  const rows = lexer(readme).flatMap((token) =>
    token.type === 'table' ? (token as Tokens.Table).rows : [],
  );
  return new Map(
    rows.flatMap((cells) =>
      [...cells[0]!.text.matchAll(/\(docs\/([\w-]+)\.md\)/g)].map(([, name]): [string, string] => [
        name!,
        cells.at(-1)!.text,
      ]),
    ),
  );
}

function openingOf(tokens: Token[]): string {
  const paragraph = tokens.find((token): token is Tokens.Paragraph => token.type === 'paragraph');
  const words = paragraph?.tokens.map((token) =>
    token.type === 'link' ? (token as Tokens.Link).text : token.raw,
  );
  return firstSentence(words?.join(''));
}

/** The manual: its first steps, then the README's order. A page that the README leaves out comes last. */
export function readDocs(): Doc[] {
  const listed = listedIn(readSource('README.md'));
  const present = readdirSync(inRepository('docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => file.replace(/\.md$/, ''));
  return [...new Set(['start', ...listed.keys(), ...present])]
    .filter((name) => present.includes(name))
    .map((name) => {
      const tokens = lexer(readSource(`docs/${name}.md`));
      const heading = tokens.find((token): token is Tokens.Heading => token.type === 'heading');
      const title = heading?.text.replaceAll('`', '') ?? name;
      return { name, title, about: listed.get(name) ?? openingOf(tokens), tokens };
    });
}

/** Every fenced block, with those inside lists and quotes. */
export function codeBlocksOf({ tokens }: Pick<Doc, 'tokens'>): Tokens.Code[] {
  const blocks: Tokens.Code[] = [];
  void walkTokens(tokens, (token) => {
    if (token.type === 'code') blocks.push(token as Tokens.Code);
  });
  return blocks;
}
