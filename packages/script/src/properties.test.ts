import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Script, ScriptError } from './index.js';
import { parseJson, toJson } from './internal.js';
import { outcome } from './testing/outcome.js';

const runs = (numRuns: number) => ({ seed: 20_011, numRuns });

const nearPowerOfTwo = fc
  .tuple(
    fc.constantFrom(0n, 31n, 32n, 52n, 53n, 62n, 63n),
    fc.bigInt(-3n, 3n),
    fc.constantFrom(1n, -1n),
  )
  .map(([power, offset, sign]) => BigInt.asIntN(64, sign * 2n ** power + offset));
const integer = fc.oneof(
  nearPowerOfTwo,
  fc.bigInt(-70n, 70n),
  fc.bigInt(-(2n ** 53n), 2n ** 53n),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
);

const shift = (a: bigint, b: bigint) =>
  b > 63n ? 0n : b < -63n ? (a < 0n ? -1n : 0n) : BigInt.asIntN(64, a << b);
const EXACT: Record<string, (a: bigint, b: bigint) => bigint | boolean | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b ? a / b : undefined),
  '%': (a, b) => (b && a / b < 2n ** 63n ? a % b : undefined),
  '**': (a, b) =>
    b < 0n || (b > 64n && a * a > 1n) ? undefined : a ** (b > 64n ? 2n + (b % 2n) : b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': shift,
  '>>': (a, b) => shift(a, -b),
  '<': (a, b) => a < b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
};

it.each(Object.keys(EXACT))('%s agrees with BigInt arithmetic', (operator) => {
  fc.assert(
    fc.property(integer, integer, (a, b) => {
      const exact = EXACT[operator]!(a, b);
      const fits = typeof exact !== 'bigint' || BigInt.asIntN(64, exact) === exact;
      const expected = exact === undefined || !fits ? 'ErrorArithmetic' : `[${exact}, true]`;
      const script = `let a = ${a}; let r = a ${operator} ${b}; [r, r == ${fits ? (exact ?? 0) : 0}]`;
      expect(outcome(script)).toBe(expected);
    }),
    runs(400),
  );
});

const PIECES = (
  'let const fn if else switch for in while loop do until break continue return throw try catch ' +
  'import export as this private a b f a b 1 2.5 0x "s" \'c\' ` ${ #{ { } ( ) [ ] ?[ , ; ; : :: . ?. ?? ' +
  '.. ..= = += + - * ** == < && || | ! => _ /* */ // \n \\ " #" 🙂 len push map call eval'
).split(' ');

it('gives a value or a located error for any run of tokens', () => {
  const soup = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 12 })
    .map((parts) => parts.join(' '));
  fc.assert(
    fc.property(fc.oneof(soup, fc.string({ unit: 'binary' })), (text) => {
      try {
        new Script(text);
      } catch (error) {
        expect(error).toBeInstanceOf(ScriptError);
        expect(error).toMatchObject({ kind: 'Parse' });
        expect((error as ScriptError).column).toBeGreaterThan(0);
        return;
      }
      outcome(text);
    }),
    runs(5000),
  );
});

it.each(['(', '[', '{', '-', '#{a:', '|| ', '`${', '1 + ', '2 ** ', 'a.b[', 'if a {} else '])(
  'refuses %s repeated without end',
  (opening) => expect(outcome(`${opening.repeat(20_000)}1`)).toBe('Parse'),
);

it('keeps copies apart, whatever is done to them', () => {
  const name = fc.constantFrom('a', 'b', 'c');
  const step = fc.tuple(fc.nat(5), name, name);
  fc.assert(
    fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      const model: Record<string, any[]> = { a: [[]], b: [[1]], c: [[2]] };
      const lines = steps.map(([kind, x, y], n) => {
        const other = structuredClone(model[y]!);
        const edits: [string, () => unknown][] = [
          [`${x} = ${y}`, () => (model[x] = other)],
          [`${x}[0].push(${n})`, () => model[x]![0].push(n)],
          [`${x}[0] = ${y}[0]`, () => (model[x]![0] = other[0])],
          [`${x}.push(${y}[0])`, () => model[x]!.push(other[0])],
          [`${x}[-1].grow(${y}[0])`, () => model[x]!.at(-1).push(other[0])],
          [`${x} = ${y}.filter(|v| true)`, () => (model[x] = other)],
        ];
        edits[kind]![1]();
        return `${edits[kind]![0]};`;
      });
      const start = 'fn grow(v) { this.push(v) } let a = [[]]; let b = [[1]]; let c = [[2]];';
      expect(JSON.parse(outcome(`${start} ${lines.join(' ')} [a, b, c]`))).toEqual(
        Object.values(model),
      );
    }),
    runs(1000),
  );
});

it('reads and writes any JSON without loss', () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      expect(JSON.parse(toJson(parseJson(text)))).toEqual(JSON.parse(text));
    }),
    runs(300),
  );
});
