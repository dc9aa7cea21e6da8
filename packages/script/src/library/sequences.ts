/* Ranges, and the bits of an integer. */
import { ScriptError } from '../errors.js';
import { integers, type Sequence } from '../machine/iteration.js';
import { inRange } from '../machine/operators.js';
import { bitIndex, INT_BITS, readBits, writeBits } from '../values/bits.js';
import { Float, Opaque, Range, type Int, type Value } from '../values/value.js';
import { Changed, type Definitions } from './library.js';
import { withRanges } from './spans.js';

export function sequence(type: string, start: Sequence): Opaque<Sequence> {
  return new Opaque(type, start);
}

function checkStep(step: Int): void {
  if (step !== 0) return;
  const error = new ScriptError('ErrorArithmetic', 'The step of a range cannot be zero');
  throw Object.assign(error, { kind: 'ErrorInFunctionCall' });
}

function integerSteps(start: Int, end: Int, step: Int): Value {
  checkStep(step);
  return sequence('StepRange<i64>', () => integers(BigInt(start), BigInt(end), BigInt(step)));
}

function floatSteps(start: number, end: number, step: number): Value {
  checkStep(step);
  return sequence('StepRange<f64>', function* () {
    for (let value = start; step > 0 ? value < end : value > end; value += step) {
      yield new Float(value);
    }
  });
}

function bits(value: Int, start: number, count: number): Value {
  const from = bitIndex(start);
  const end = Math.min(INT_BITS, from + count);
  return sequence('BitRange', function* () {
    for (let bit = from; bit < end; bit++) yield readBits(value, bit, 1) !== 0;
  });
}

export const sequences = (): Definitions => ({
  'range(i64, i64)': (start: Int, end: Int) => new Range(start, end, false),
  'range(i64, i64, i64)': integerSteps,
  'range(range, i64)': ({ start, end }: Range, step: Int) => integerSteps(start, end, step),
  'range(float, float, float)': floatSteps,
  'start .start(span)': (range: Range) => range.start,
  'end .end(span)': (range: Range) => range.end,
  'is_inclusive .is_inclusive(span)': (range: Range) => range.inclusive,
  'is_exclusive .is_exclusive(span)': (range: Range) => !range.inclusive,
  'is_empty .is_empty(span)': (range: Range) => !inRange(range, range.start),
  'contains(span, i64)': inRange,

  'get_bit(i64, int)': (value: Int, bit: number) => readBits(value, bitIndex(bit), 1) !== 0,
  'set_bit(&i64, int, bool)': (value: Int, bit: number, isSet: boolean) =>
    new Changed(writeBits(value, bitIndex(bit), 1, +isSet)),
  'bits .bits(i64)': (value: Int) => bits(value, 0, INT_BITS),
  'bits(i64, int)': (value: Int, start: number) => bits(value, start, INT_BITS),
  ...withRanges({
    'bits(i64, int, int)': bits,
    'get_bits(i64, int, int)': (value: Int, start: number, count: number) =>
      count > 0 ? readBits(value, bitIndex(start), count) : 0,
    'set_bits(&i64, int, int, i64)': (value: Int, start: number, count: number, field: Int) =>
      new Changed(count > 0 ? writeBits(value, bitIndex(start), count, field) : value),
  }),
});
