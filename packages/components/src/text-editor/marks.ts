/** A change to text: what replaces a range, and what is selected afterwards. */
export interface Edit {
  from: number;
  to: number;
  insert: string;
  selection: [start: number, end: number];
}

/** How many times the mark's character repeats on both sides of a range. */
function depthAround(text: string, from: number, to: number, character: string): number {
  let depth = 0;
  while (text[from - depth - 1] === character && text[to + depth] === character) depth++;
  return depth;
}

/** Puts a mark such as `**` around a range, or takes it away if it is there. */
export function toggleMark(text: string, start: number, end: number, mark: string): Edit {
  // Markdown ignores a mark with a space on its inner side.
  const selected = text.slice(start, end);
  const inner = selected.trim();
  const from = inner ? start + selected.indexOf(inner) : end;
  const to = from + inner.length;

  // `_` and `__` share a character: an odd run holds the first, and a run of two or more the second.
  const depth = depthAround(text, from, to, mark[0]!);
  const isMarked = mark.length === 1 ? depth % 2 === 1 : depth >= 2;
  const width = mark.length;
  if (isMarked) {
    return {
      from: from - width,
      to: to + width,
      insert: inner,
      selection: [from - width, to - width],
    };
  }
  return { from, to, insert: mark + inner + mark, selection: [from + width, to + width] };
}
