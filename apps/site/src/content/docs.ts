import { readdirSync } from 'node:fs';
import { lexer, walkTokens, type Token, type Tokens } from 'marked';
import { readSource } from '../../../../scripts/support/files.js';
import { inRepository } from '../../../../scripts/support/steps.js';

const MOST_TOPICS = 4;

export interface Doc {
  /** The file's name without `.md`. */
  name: string;
  title: string;
  /** What the README's table says of it, or else its first headings, as Markdown. */
  about: string;
  tokens: Token[];
}

/** The pages that the README's tables link to, in order. One with a row to itself has its words. */
function listedIn(readme: string): Map<string, string | undefined> {
  const rows = lexer(readme).flatMap((token) =>
    token.type === 'table' ? (token as Tokens.Table).rows : [],
  );
  return new Map(
    rows.flatMap((cells) => {
      const links = [...cells[0]!.text.matchAll(/\(docs\/([\w-]+)\.md\)/g)];
      const about = links.length === 1 ? cells.at(-1)!.text : undefined;
      return links.map(([, name]) => [name!, about] as const);
    }),
  );
}

function topicsOf(tokens: Token[]): string {
  return tokens
    .filter((token): token is Tokens.Heading => token.type === 'heading' && token.depth === 2)
    .slice(0, MOST_TOPICS)
    .map(({ text }) => text)
    .join(' · ');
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
      return { name, title, about: listed.get(name) ?? topicsOf(tokens), tokens };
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
