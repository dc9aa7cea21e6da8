import MiniSearch from 'minisearch';
import type { Section } from '../../shared/section.js';

export interface Hit extends Section {
  /** The text around the first match. Every second piece is a matching word. */
  excerpt: string[];
}

const MOST_HITS = 12;
const EXCERPT_LEAD = 40;
const EXCERPT_LENGTH = 150;

/** Code is full of symbols, such as the brackets of a tag, that must not cling to a word. */
const tokenize = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

function excerptOf(text: string, terms: string[]): string[] {
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])(${terms.join('|')})(?![\\p{L}\\p{N}])`, 'iu');
  const match = text.search(pattern);
  const start = match > EXCERPT_LEAD ? text.indexOf(' ', match - EXCERPT_LEAD) + 1 : 0;
  const from = start > match ? Math.max(match, 0) : start;
  const end = from + EXCERPT_LENGTH;
  return `${from > 0 ? '…' : ''}${text.slice(from, end)}${end < text.length ? '…' : ''}`.split(
    pattern,
  );
}

export function createSearch(sections: Section[]): (query: string) => Hit[] {
  const index = new MiniSearch<Section & { id: number }>({
    fields: ['heading', 'page', 'text'],
    tokenize,
  });
  index.addAll(sections.map((section, id) => ({ ...section, id })));
  return (query) =>
    index
      .search(query, {
        combineWith: 'AND',
        prefix: true,
        fuzzy: (term) => term.length > 4 && 1,
        boost: { heading: 4, page: 2 },
        boostDocument: (id: number) => (sections[id]!.level === 1 ? 2 : 1),
      })
      .slice(0, MOST_HITS)
      .map(({ id, terms }) => {
        const section = sections[id as number]!;
        return { ...section, excerpt: excerptOf(section.text, terms) };
      });
}
