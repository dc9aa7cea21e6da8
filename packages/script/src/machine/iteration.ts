import { fail } from '../errors.js';
import { List, share } from '../values/containers.js';
import { toInt } from '../values/integers.js';
import { Char, Opaque, Range, typeOf, untag, type Value } from '../values/value.js';

/** The data of a value that `for` can run through, as often as it likes. */
export type Sequence = () => Iterator<Value>;

/** The progress of a `for` loop: through items, or an iterator, or else a range of numbers. */
export class Cursor {
  constructor(
    private position: number,
    private readonly end: number,
    private readonly items?: readonly Value[],
    private readonly iterator?: Iterator<Value>,
  ) {}

  /** The next item, or `undefined` at the end. */
  next(): Value | undefined {
    if (this.position >= this.end) return this.iterator?.next().value as Value | undefined;
    return this.items ? share(this.items[this.position++]) : this.position++;
  }
}

export function* characters(text: string): Generator<Value> {
  for (const character of text) yield new Char(character);
}

export function* integers(start: bigint, end: bigint, step: bigint): Generator<Value> {
  for (let value = start; step > 0 ? value < end : value > end; value += step) yield toInt(value);
}

function iterator(value: Value): Iterator<Value> {
  if (typeof value === 'string') return characters(value);
  if (value instanceof Range) {
    return integers(BigInt(value.start), BigInt(value.end) + BigInt(value.inclusive), 1n);
  }
  if (value instanceof Opaque && typeof value.data === 'function')
    return (value.data as Sequence)();
  const hint = typeOf(value) === 'map' ? ': use keys() or values()' : '';
  fail('ErrorFor', `For loop expects an iterable type, not ${typeOf(value)}${hint}`);
}

export function iterate(tagged: Value): Cursor {
  const value = untag(tagged);
  if (value instanceof List) return new Cursor(0, value.items.length, share(value).items);
  if (value instanceof Range && typeof value.start === 'number' && typeof value.end === 'number') {
    return new Cursor(value.start, value.end + +value.inclusive);
  }
  return new Cursor(0, 0, undefined, iterator(value));
}
