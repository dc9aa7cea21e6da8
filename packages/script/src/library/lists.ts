/* What arrays and blobs have in common, and the array functions that take no callback. */
import { fail } from '../errors.js';
import { checkCounts, spend } from '../limits.js';
import { expectInt, toByte } from '../machine/access.js';
import { compare, equals } from '../machine/operators.js';
import { isContainer, List } from '../values/containers.js';
import { Float, typeOf, untag, type Value } from '../values/value.js';
import { Changed, type Definitions } from './library.js';
import { clampSpan, clampStart, existing, withRanges } from './spans.js';

/** A value as a list holds it: a blob keeps the low byte of an integer. */
function itemFor(list: List, value: Value): Value {
  return list.isBlob ? toByte(expectInt(value)) : value;
}

export function append(list: List, added: readonly Value[]): void {
  spend(added.length * 2);
  for (const item of added) list.push(item);
}

export function pad(list: List, length: number, value: Value): void {
  const missing = length - list.items.length;
  if (missing <= 0) return;
  // Checked first, so that an absurd length is refused before any memory is taken.
  const { elements, entries } = isContainer(value) ? value : { elements: 0, entries: 0 };
  checkCounts(list.elements + missing * (elements + 1), list.entries + missing * entries);
  append(list, new Array<Value>(missing).fill(itemFor(list, value)));
}

function removeAt(list: List, index: number): Value {
  const position = existing(list.items.length, index);
  if (position < 0) return list.isBlob ? 0 : null;
  return list.splice(position, 1).items[0] as Value;
}

function drain(list: List, start: number, count: number, added?: List): List {
  const [from, to] = clampSpan(list.items.length, start, count);
  return list.splice(from, to - from, added?.items);
}

function retain(list: List, start: number, count: number): List {
  const [from, to] = clampSpan(list.items.length, start, count);
  if (from === to) return list.slice(0, 0);
  const tail = list.splice(to, Infinity);
  const removed = list.splice(0, from);
  append(removed, tail.items);
  return removed;
}

function extract(list: List, start: number, count: number): List {
  return list.slice(...clampSpan(list.items.length, start, count));
}

function indexOf({ items }: List, wanted: Value, start: number): number {
  for (let index = clampStart(items.length, start); index < items.length; index++) {
    if (equals(items[index] as Value, wanted)) return index;
  }
  return -1;
}

function sorted({ items }: List, direction: 1 | -1): List {
  const type = typeOf(items[0] ?? null);
  if (items.length > 1) {
    if (items.some((item) => typeOf(item) !== type)) {
      fail('ErrorFunctionNotFound', 'Elements of different types cannot be sorted');
    }
    if (!['i64', 'f64', 'string', 'char', 'bool', '()'].includes(type)) {
      fail('ErrorFunctionNotFound', `Elements of type ${type} need a comparer to be sorted`);
    }
  }
  const order = (a: Value, b: Value): number => {
    spend(10);
    // Unlike `<`, sorting tells apart floats that are nearly equal.
    if (a instanceof Float && b instanceof Float) return a.number - b.number;
    return compare(untag(a), untag(b)) ?? 0;
  };
  return new List(items.slice().sort((a, b) => direction * order(a, b)));
}

function joined(left: List, right: List): List {
  return new List(left.items.concat(right.items), left.isBlob);
}

/** The functions that take two lists, which must be of one type. */
const pairs = (type: 'array' | 'blob'): Definitions => ({
  [`+(${type}, ${type})`]: joined,
  [`append +=(&${type}, ${type})`]: (list: List, { items }: List) => append(list, items),
  ...withRanges({
    [`splice(&${type}, int, int, ${type})`]: (
      list: List,
      start: number,
      count: number,
      added: List,
    ) => void drain(list, start, count, added),
  }),
});

export const lists = (): Definitions => ({
  'len .len(list)': (list: List) => list.items.length,
  'is_empty .is_empty(list)': (list: List) => list.items.length === 0,
  'get(list, int)': ({ items, isBlob }: List, index: number) =>
    items[existing(items.length, index)] ?? (isBlob ? 0 : null),
  'set(&list, int, any)': (list: List, index: number, value: Value) => {
    const position = existing(list.items.length, index);
    if (position >= 0) list.splice(position, 1, [itemFor(list, value)]);
  },
  'push +=(&list, any)': (list: List, value: Value) => list.push(itemFor(list, value)),
  'insert(&list, int, any)': (list: List, index: number, value: Value) =>
    void list.splice(clampStart(list.items.length, index), 0, [itemFor(list, value)]),
  'pad(&list, int, any)': pad,
  'pop(&list)': (list: List) => removeAt(list, -1),
  'shift(&list)': (list: List) => removeAt(list, 0),
  'remove(&list, int)': removeAt,
  'clear(&list)': ({ isBlob }: List) => new Changed(new List([], isBlob)),
  'truncate(&list, int)': (list: List, length: number) =>
    void drain(list, Math.max(0, length), Infinity),
  'chop(&list, int)': (list: List, length: number) =>
    void drain(list, 0, list.items.length - length),
  'split(&list, int)': (list: List, index: number) => drain(list, index, Infinity),
  'reverse(&list)': ({ items }: List) => {
    spend(items.length);
    items.reverse();
  },
  'extract(list, int)': (list: List, start: number) => extract(list, start, Infinity),
  ...withRanges({
    'extract(list, int, int)': extract,
    'drain(&list, int, int)': drain,
    'retain(&list, int, int)': retain,
  }),
  ...pairs('array'),
  ...pairs('blob'),

  'contains(list, any)': (list: List, wanted: Value) => indexOf(list, wanted, 0) >= 0,
  'index_of(array, any)': (list: List, wanted: Value) => indexOf(list, wanted, 0),
  'index_of(array, any, int)': indexOf,
  'dedup(&array)': ({ items }: List) =>
    new Changed(
      new List(items.filter((item, index) => !index || !equals(items[index - 1] as Value, item))),
    ),
  'sort(&array)': (list: List) => new Changed(sorted(list, 1)),
  'sort_desc(&array)': (list: List) => new Changed(sorted(list, -1)),
  'order(array)': (list: List) => sorted(list, 1),
  'order_desc(array)': (list: List) => sorted(list, -1),
});
