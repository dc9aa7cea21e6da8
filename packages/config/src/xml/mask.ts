import { tooManyNodes, type Reporter } from '../diagnostics/reporter.js';
import { LIMITS } from '../limits.js';
import type { SourceFile } from '../text/source-file.js';

/** Where the body of a raw element lies, and where its closing tag ends. */
export interface RawBody {
  from: number;
  to: number;
  end: number;
}

export interface MaskedXml {
  /** The text with spaces in place of all that the parser must not read. Offsets are unchanged. */
  text: string;
  /** The bodies of `script`, `style` and `svg`, by the offset of their element. */
  bodies: Map<number, RawBody>;
}

const START_TAG = /<([\w:.-]+)(?:[\s/][^'"<>]*(?:(?:"[^"]*"|'[^']*')[^'"<>]*)*)?>/y;
const RAW_ELEMENT = /^(script|style|svg)$/i;

function findRawBody(text: string, name: string, from: number): RawBody | undefined {
  // Only SVG nests. A script may well mention its own opening tag.
  const tags = /svg/i.test(name) ? /<\/?svg(?:\s[^<>]*)?>/gi : new RegExp(`</${name}\\s*>`, 'gi');
  tags.lastIndex = from;
  let depth = 1;
  for (let tag; (tag = tags.exec(text));) {
    if (!tag[0].endsWith('/>')) depth += tag[0][1] === '/' ? -1 : 1;
    if (depth === 0) return { from, to: tag.index, end: tags.lastIndex };
  }
  return undefined;
}

/** What ends the comment, declaration or CDATA section that starts at `offset`. */
function terminatorAt(text: string, offset: number): RegExp | undefined {
  if (text[offset + 1] === '?') return /\?>/g;
  if (text[offset + 1] !== '!') return undefined;
  if (text.startsWith('<!--', offset)) return /-->/g;
  if (text.startsWith('<![', offset)) return /\]\]>/g;
  return /^[^>]*\[/.test(text.slice(offset, offset + 1000)) ? /\]\s*>/g : />/g;
}

/**
 * Hides comments, declarations, doctypes and raw bodies. The parser never sees a DTD, so it can
 * expand none, and `<` or `&&` in a script needs no escaping.
 */
export function maskXml(file: SourceFile, reporter: Reporter): MaskedXml {
  const { text } = file;
  const bodies = new Map<number, RawBody>();
  const neverClosed = new Set<string>();
  let [opened, closed] = [0, 0];
  let masked = '';
  const hide = (from: number, to: number): void => {
    masked += text.slice(masked.length, from) + ' '.repeat(to - from);
  };

  for (let next = 0, start; (start = text.indexOf('<', next)) >= 0;) {
    const terminator = terminatorAt(text, start);
    if (terminator) {
      terminator.lastIndex = start + 2;
      const isEnded = terminator.test(text);
      next = isEnded ? terminator.lastIndex : text.length;
      if (!isEnded) {
        const kind = text[start + 2] === '-' ? 'comment' : 'declaration';
        reporter.error('unclosed-comment', `This ${kind} is never closed.`, file.at(start));
      }
      if (!isEnded || !text.startsWith('<![CDATA[', start)) hide(start, next);
      continue;
    }

    const count = text[start + 1] === '/' ? ++closed : ++opened;
    if (count > LIMITS.nodes) throw tooManyNodes(file.at(start));
    START_TAG.lastIndex = start;
    const [tag, name = ''] = START_TAG.exec(text) ?? ['<'];
    next = start + tag.length;
    if (!RAW_ELEMENT.test(name) || tag.endsWith('/>') || neverClosed.has(name)) continue;
    const body = findRawBody(text, name, next);
    if (body) {
      bodies.set(start, body);
      hide(body.from, body.to);
      next = body.end;
    } else {
      neverClosed.add(name);
    }
  }
  return { text: masked + text.slice(masked.length), bodies };
}
