import { html } from 'lit';
import { highlight, type Piece } from '../code/highlight.js';
import { grammarFor, loadGrammar } from '../code/languages.js';
import { inlineStyle } from '../internal/inline-style.js';
import { findRanges, markRanges } from '../internal/marks.js';
import { syntaxColor } from '../internal/syntax-color.js';
import type { LogLine } from './buffer.js';
import { renderLineText } from './line-template.js';

/** Colouring a screenful of longer lines would hold up the page. */
const LONGEST_LINE = 2000;

/** Draws lines as code in a language. A line with colours of its own keeps them. */
export async function loadSyntax(language: string): Promise<typeof renderLineText> {
  const grammar = grammarFor(language, '');
  if (!grammar) return renderLineText;
  await loadGrammar(grammar);
  const known = new WeakMap<LogLine, Piece[]>();

  return (line, matchers) => {
    const { text, spans } = line;
    // A log of JSON usually has some prose between its records.
    const isProse = grammar === 'json' && grammarFor(undefined, text) !== 'json';
    if (spans || isProse || text.length > LONGEST_LINE) return renderLineText(line, matchers);
    if (!known.has(line)) known.set(line, highlight(text, grammar));
    const ranges = findRanges(text, matchers);
    let end = 0;
    return known.get(line)!.map(([{ length }, role]) => {
      const content = markRanges(text, ranges, end, (end += length));
      if (!role) return content;
      return html`<span ${inlineStyle({ color: syntaxColor(role).cssText })}>${content}</span>`;
    });
  };
}
