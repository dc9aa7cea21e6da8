const TAG = /<(\/?)([A-Za-z_][\w:.-]*)|<!\[CDATA\[[^]*?\]\]>/y;
const ATTRIBUTE = /\s+([A-Za-z_][\w:.-]*)(?:\s*=\s*(?:"[^"]*"|'[^']*'))?/y;
const TAG_END = /\s*(\/?)>/y;

/**
 * Whether the parser can be trusted with masked text, since it reads mismatched tags in silence.
 * The parser's own validator is five times the code, and stops at the first fault anyway: what is
 * wrong is for `repairXml` to say.
 */
export function isWellFormed(text: string): boolean {
  const open: string[] = [];
  let offset = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) offset = pattern.lastIndex;
    return match;
  };

  while ((offset = text.indexOf('<', offset)) >= 0) {
    const tag = take(TAG);
    if (!tag) return false;
    const [, closes, name] = tag;
    if (!name) continue;
    const attributes = new Set<string>();
    for (let attribute; !closes && (attribute = take(ATTRIBUTE)?.[1]); attributes.add(attribute)) {
      if (attributes.has(attribute)) return false;
    }
    const end = take(TAG_END);
    if (!end || (closes && (end[1] || open.pop() !== name))) return false;
    if (!closes && !end[1]) open.push(name);
  }
  return open.length === 0;
}
