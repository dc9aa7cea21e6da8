// Changes to the members of a file's object. jsonc-parser's own `modify` would do, but it drops
// the comments around a member that it removes, and moves the last line's onto one that it adds.
import { applyEdits, createScanner, type Edit, type Node } from 'jsonc-parser';
import { membersOf, parseFile } from './file.js';

const endOf = ({ offset, length }: Node): number => offset + length;
const insertion = (offset: number, content: string): Edit => ({ offset, length: 0, content });

/** Where the comma after a member is, if it has one. */
function commaAfter(text: string, member: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(member));
  scanner.scan();
  return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
}

function append(text: string, root: Node, member: string): string {
  const last = root.children?.at(-1);
  const indent = (last && /\n([ \t]*)$/.exec(text.slice(0, last.offset))?.[1]) ?? '  ';
  const close = endOf(root) - 1;
  const before = text.slice(0, close).trimEnd();
  const space = text.slice(before.length, close);
  const hasComma = last !== undefined && commaAfter(text, last) !== undefined;
  const line = `\n${indent}${member}${hasComma ? ',' : ''}${space.includes('\n') ? space : '\n'}`;
  const added = before + line + text.slice(close);
  return last && !hasComma ? applyEdits(added, [insertion(endOf(last), ',')]) : added;
}

function remove(text: string, root: Node, member: Node): string {
  const previous = root.children![root.children!.indexOf(member) - 1];
  const own = commaAfter(text, member);
  let after = text.slice(endOf(member));
  let before = text.slice(0, member.offset);
  const without = (part: string, offset: number): string =>
    part.slice(0, offset) + part.slice(offset + 1);
  if (own !== undefined) after = without(after, own - endOf(member));
  else if (previous) before = without(before, commaAfter(text, previous)!);
  // A line that held nothing else goes too.
  const hadOwnLine = /\n[ \t]*$/.test(before) && /^[ \t]*\n/.test(after);
  return hadOwnLine
    ? before.replace(/\n[ \t]*$/, '') + after.replace(/^[ \t]*/, '')
    : before + after.replace(/^[ \t]+/, '');
}

function print(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(print).join(', ')}]` : JSON.stringify(value);
}

/** Sets a key of a readable file, or with no value removes it. All else stays as it was written. */
export function withMember(text: string, name: string, value: unknown): string {
  const { root } = parseFile(text);
  if (!root) {
    const comments = text.trim() && `${text.trimEnd()}\n`;
    return value === undefined ? text : withMember(`${comments}{}\n`, name, value);
  }
  const [, node] = membersOf(root).findLast(([key]) => key.value === name) ?? [];
  if (value === undefined)
    return node ? withMember(remove(text, root, node.parent!), name, value) : text;
  if (!node) return append(text, root, `${JSON.stringify(name)}: ${print(value)}`);
  return applyEdits(text, [{ offset: node.offset, length: node.length, content: print(value) }]);
}
