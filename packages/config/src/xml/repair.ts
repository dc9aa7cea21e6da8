import { tooDeep, type Reporter } from '../diagnostics/reporter.js';
import { closest } from '../diagnostics/suggest.js';
import { LIMITS } from '../limits.js';
import { lastAtMost, type SourceFile } from '../text/source-file.js';
import { snakeCase } from '../values.js';
import type { WellFormed } from './read-xml.js';
import { scanTags, type Token } from './scan-tags.js';

type Tag = Exclude<Token, { kind: 'text' }>;

/** Pairs closing tags with opening ones. Indentation settles the doubtful cases. */
function pairTags(tags: Tag[], file: SourceFile, reporter: Reporter): Map<Tag, Tag> {
  const column = (tag: Tag): number | undefined => file.position(tag.offset).column;
  const closersLacking = new Map<string, number>();
  const lack = (tag: Tag, change: number): number => {
    const name = snakeCase(tag.name);
    closersLacking.set(name, (closersLacking.get(name) ?? 0) + change);
    return closersLacking.get(name)!;
  };
  for (const tag of tags) lack(tag, { open: 1, close: -1, empty: 0 }[tag.kind]);

  const closers = new Map<Tag, Tag>();
  const open: Tag[] = [];
  const abandon = (from: number): void => {
    for (const tag of open.splice(from)) {
      lack(tag, -1);
      const hint = `add \`</${tag.name}>\`, or end the tag with \`/>\``;
      reporter.error(
        'unclosed-tag',
        `\`<${tag.name}>\` is never closed.`,
        file.at(tag.offset),
        hint,
      );
    }
  };

  for (const tag of tags) {
    if (tag.kind === 'open' && open.push(tag) > LIMITS.nesting) throw tooDeep(file.at(tag.offset));
    if (tag.kind !== 'close') continue;

    const name = snakeCase(tag.name);
    const namesakes = open.filter((other) => snakeCase(other.name) === name);
    const aligned =
      lack(tag, 0) > 0 && namesakes.findLast((other) => column(other) === column(tag));
    const opener = aligned || namesakes.at(-1);
    const innermost = open.at(-1);
    if (opener) {
      abandon(open.lastIndexOf(opener) + 1);
      closers.set(open.pop()!, tag);
    } else if (innermost && (lack(innermost, 0) > 0 || closest(tag.name, [innermost.name]))) {
      const { line } = file.position(innermost.offset);
      const message = `\`</${tag.name}>\` does not match \`<${innermost.name}>\` on line ${line}.`;
      const hint = `did you mean \`</${innermost.name}>\`?`;
      reporter.error('mismatched-tag', message, file.at(tag.offset), hint);
      lack(innermost, -1);
      closers.set(open.pop()!, tag);
    } else {
      const message = `\`</${tag.name}>\` closes nothing.`;
      reporter.error('mismatched-tag', message, file.at(tag.offset), 'remove it');
    }
  }
  abandon(0);
  return closers;
}

/** Builds the repaired text, remembering where each piece came from. */
class Output implements WellFormed {
  text = '';
  readonly #starts = [0];
  readonly #originals = [0];

  add(piece: string, original?: number): void {
    if (original !== undefined) {
      this.#starts.push(this.text.length);
      this.#originals.push(original);
    }
    this.text += piece;
  }

  addStartTag({ name, offset, attributes, kind }: Tag): void {
    this.add(`<${name}`, offset);
    for (const attribute of attributes) {
      this.add(` ${attribute.name}`, attribute.offset - 1);
      if (attribute.value === undefined) continue;
      const quote = attribute.value.includes('"') ? "'" : '"';
      const value = attribute.value.replaceAll(quote, '&apos;');
      this.add(`=${quote}${value}${quote}`, attribute.valueOffset - 2);
    }
    this.add(kind === 'empty' ? '/>' : '>');
  }

  toOriginal(offset: number): number {
    const piece = lastAtMost(this.#starts, offset);
    return this.#originals[piece]! + offset - this.#starts[piece]!;
  }
}

/** Reports every syntax fault of `text`, and returns the well-formed XML that it likely meant. */
export function repairXml(text: string, file: SourceFile, reporter: Reporter): WellFormed {
  const tokens = scanTags(text, file, reporter);
  const tags = tokens.filter((token) => token.kind !== 'text');
  const closers = pairTags(tags, file, reporter);
  const paired = new Set(closers.values());
  const lastTag = tags.at(-1);
  const cutShort = lastTag && !(paired.has(lastTag) && closers.get(tags[0]!) === lastTag);

  const output = new Output();
  const open: Tag[] = [];
  const close = (): void => output.add(`</${open.pop()!.name}>`);
  /** An unclosed element ends at the first later line that is indented no further. */
  const endsBefore = (element: Tag, tag: Tag): boolean => {
    const [start, next] = [file.position(element.offset), file.position(tag.offset)];
    if (closers.has(element) || next.line === start.line) return false;
    return (
      next.column! < start.column! ||
      (next.column === start.column && !(cutShort && start.column === 1))
    );
  };

  for (const token of tokens) {
    if (token.kind === 'text') {
      output.add(token.text, token.offset);
    } else if (token.kind !== 'close') {
      while (open.length > 0 && endsBefore(open.at(-1)!, token)) close();
      output.addStartTag(token);
      if (token.kind === 'open') open.push(token);
    } else if (paired.has(token)) {
      while (closers.get(open.at(-1)!) !== token) close();
      close();
    }
  }
  while (open.length > 0) close();
  return output;
}
