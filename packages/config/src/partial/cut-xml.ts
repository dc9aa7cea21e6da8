import { LIMITS } from '../limits.js';
import { Cutter, type Cut } from './cut.js';

const SKIPPED = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<![a-z][^>]*>|<(?=[^\w/!?])/iy;
const TAG = /<(\/?)([\w:.-]+)(?:[\s/][^'"<>]*(?:(?:"[^"]*"|'[^']*')[^'"<>]*)*)?>/y;
/** Their bodies are not XML. */
const RAW = /^(script|style)$/i;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export function cutXml(text: string): Cut {
  const cutter = new Cutter();
  for (let end = 0, start; (start = text.indexOf('<', end)) >= 0;) {
    const match = matchAt(TAG, text, start) ?? matchAt(SKIPPED, text, start);
    if (!match || cutter.stack.length > LIMITS.nesting) break;
    const [tag, slash, name] = match;
    end = start + tag.length;
    if (name === undefined) continue;
    if (!slash) cutter.open(name, start);
    if (tag.endsWith('/>') || (slash && cutter.stack.at(-1)?.name === name)) cutter.close(end);
    else if (!slash && RAW.test(name)) end = text.indexOf(`</${name}`, end);
    if (end < 0) break;
  }
  return cutter.cut;
}
