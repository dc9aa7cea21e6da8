/* Reading and replacing one element or property of a value. */
import { fail } from '../errors.js';
import { callMutating, findNative } from '../library/library.js';
import { spend } from '../limits.js';
import { bitIndex, bitOutOfBounds, INT_BITS, readBits, writeBits } from '../values/bits.js';
import { Dict, List } from '../values/containers.js';
import { MAX_INT } from '../values/integers.js';
import { checkText, points, sliceText } from '../values/text.js';
import { Char, isInt, Range, typeOf, untag, type Int, type Value } from '../values/value.js';
import { mismatch, toBoolean } from './operators.js';

export function expectInt(value: Value): Int {
  const plain = untag(value);
  return isInt(plain) ? plain : mismatch('i64', plain);
}

export function expectText(value: Value): string {
  const plain = untag(value);
  return typeof plain === 'string' ? plain : mismatch('string', plain);
}

export function toByte(value: Int): number {
  return typeof value === 'number' ? value & 255 : Number(value & 255n);
}

/** A position that must exist. A negative index counts from the end. */
export function offsetIn(holder: 'Array' | 'String', length: number, key: Value): number {
  const index = expectInt(key);
  if (index < length && index >= -length) return Number(index) + (index < 0 ? length : 0);
  const message = `${holder} index ${index} out of bounds: the length is ${length}`;
  fail(`Error${holder}Bounds`, message, { length, index });
}

function textSpan(length: number, { start, end, inclusive }: Range): [number, number] {
  if (length === 0) return [0, 0];
  const from = start < 0 ? offsetIn('String', length, start) : Number(start);
  const to = Math.max(0, Number(end) + (end < 0 ? length : 0)) + +inclusive;
  return [from, Math.max(from, to)];
}

function bitSpan({ start, end, inclusive }: Range): [start: number, count: number] {
  const to = end === MAX_INT ? INT_BITS : Number(end) + +inclusive;
  if (start < 0 || start >= INT_BITS) bitOutOfBounds(start);
  if (end < 0 || to > INT_BITS) bitOutOfBounds(end);
  return [Number(start), to - Number(start)];
}

export function readIndex(tagged: Value, key: Value): Value {
  if (tagged instanceof Dict) return tagged.get(expectText(key));
  const holder = untag(tagged);
  if (holder instanceof List) {
    return holder.items[offsetIn('Array', holder.items.length, key)] as Value;
  }
  if (typeof holder === 'string') {
    spend(holder.length >> 6);
    const characters = points(holder);
    if (key instanceof Range) return sliceText(holder, ...textSpan(characters.length, key));
    return new Char(characters[offsetIn('String', characters.length, key)]!);
  }
  if (isInt(holder)) {
    if (key instanceof Range) return readBits(holder, ...bitSpan(key));
    return readBits(holder, bitIndex(expectInt(key)), 1) !== 0;
  }
  if (holder !== tagged) return readIndex(holder, key);
  const type = typeOf(holder);
  fail('ErrorIndexingType', `Indexer unavailable: ${type} [${typeOf(key)}]`, { type });
}

/** A string or an integer with one part replaced. `readIndex` has vouched for the key. */
export function withIndex(holder: string | Int, key: Value, part: Value): Value {
  if (typeof holder !== 'string') {
    if (key instanceof Range) return writeBits(holder, ...bitSpan(key), expectInt(part));
    return writeBits(holder, bitIndex(expectInt(key)), 1, +toBoolean(part));
  }
  const { length } = points(holder);
  spend(length >> 3);
  const isSlice = key instanceof Range;
  const start = isSlice ? 0 : offsetIn('String', length, key);
  const [from, to] = isSlice ? textSpan(length, key) : [start, start + 1];
  if (!isSlice && !(part instanceof Char)) mismatch('char', part);
  const text = part instanceof Char ? part.text : expectText(part);
  return checkText(sliceText(holder, 0, from) + text + sliceText(holder, to));
}

function noProperty(holder: Value, name: string, use: string): never {
  fail('ErrorDotExpr', `No ${use} property '${name}' on a value of type ${typeOf(holder)}`);
}

export function readProperty(holder: Value, name: string): Value {
  const plain = untag(holder);
  if (plain instanceof Dict) return plain.get(name);
  const getter = findNative(`.${name}`, [holder]) ?? noProperty(holder, name, 'readable');
  return getter.call([holder]) as Value;
}

/** A value other than a map, after one of its properties has been set. */
export function withProperty(holder: Value, name: string, part: Value): Value {
  const args = [holder, part];
  const setter = findNative(`.${name}=`, args) ?? noProperty(holder, name, 'writable');
  return callMutating(setter, args).receiver;
}
