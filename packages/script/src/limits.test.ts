import { describe, expect, it } from 'vitest';
import { Engine, List } from './index.js';
import { failure, outcome } from './testing/outcome.js';

const BIG = 'let a = []; a.pad(9000, 1); let s = "é"; s.pad(30000, "é");';

describe('the default limits', () => {
  it.each([
    ['loop {}', 'ErrorTooManyOperations'],
    ['loop { try { loop {} } catch {} }', 'ErrorTooManyOperations'],
    ['loop { try { throw 1 } catch {} }', 'ErrorTooManyOperations'],
    ['[1, 2].map(|v| { loop {} })', 'ErrorTooManyOperations'],
    ['[1, 2].sort(|a, b| { loop { abs(a) } })', 'ErrorTooManyOperations'],
    ['loop { eval("1 + 1") }', 'ErrorTooManyOperations'],
    [
      `${BIG} a.map(|x| a.len()).map(|x| { let b = a; b.some(|y| false) })`,
      'ErrorTooManyOperations',
    ],
    [`${BIG} loop { a.sort() }`, 'ErrorTooManyOperations'],
    [`${BIG} loop { a.contains(2) }`, 'ErrorTooManyOperations'],
    [`${BIG} loop { let b = a; b[0] = 2; }`, 'ErrorTooManyOperations'],
    [`${BIG} loop { a.to_string() }`, 'ErrorTooManyOperations'],
    [`${BIG} loop { s.to_upper() }`, 'ErrorTooManyOperations'],
    [`${BIG} loop { s.replace("é", "é") }`, 'ErrorTooManyOperations'],
    [`${BIG} loop { s + "x" }`, 'ErrorTooManyOperations'],
    ['fn f() { f() } try { f() } catch {}', 'ErrorStackOverflow'],
    ['fn f() { [1].map(|v| f()) } f()', 'ErrorStackOverflow'],
    ['let s = "eval(s)"; eval(s)', 'ErrorStackOverflow'],
    ['let s = "x"; loop { s += s }', 'ErrorDataTooLarge'],
    ['let s = "x"; loop { s = `${s}${s}` }', 'ErrorDataTooLarge'],
    ['let s = "xx"; loop { s.replace("x", s) }', 'ErrorDataTooLarge'],
    ['let s = ""; s.pad(1 << 60, "x")', 'ErrorDataTooLarge'],
    ['let a = [1]; loop { a += a }', 'ErrorDataTooLarge'],
    ['let a = [1]; loop { a = a + a }', 'ErrorDataTooLarge'],
    ['let a = [1]; loop { a = [a, a] }', 'ErrorDataTooLarge'],
    ['let m = #{l: [1]}; loop { m.l.push(m.l) }', 'ErrorDataTooLarge'],
    ['let m = #{}; loop { m = #{a: m, b: m} }', 'ErrorDataTooLarge'],
    ['blob(1 << 62)', 'ErrorDataTooLarge'],
  ])('end %s', (script, kind) => {
    expect(failure(() => new Engine().eval(script))).toMatchObject({ kind, line: 1 });
  });

  it('allow exactly what is documented', () => {
    const array = (size: number) => `let a = []; for i in 0..${size} { a.push(i) } a.len`;
    const map = (size: number) => `let m = #{}; for i in 0..${size} { m["k" + i] = i } m.len()`;
    const text = (size: number) => `let s = ""; s.pad(${size}, "é"); s.bytes`;
    const calls = (depth: number) => `fn f(n) { if n > 1 { f(n - 1) } else { 0 } } f(${depth})`;
    expect([array(10_000), map(10_000), text(32_768), calls(64)].map((s) => outcome(s))).toEqual([
      '10000',
      '10000',
      '65536',
      '0',
    ]);
    for (const script of [array(10_001), map(10_001), text(32_769)]) {
      expect(outcome(script)).toBe('ErrorDataTooLarge');
    }
    expect(outcome(calls(65))).toBe('ErrorStackOverflow');
  });

  it('let a full array be sorted with a comparer', () => {
    const fill = 'let a = []; for i in 0..10000 { a.push(i * 7919 % 10007) }';
    expect(outcome(`${fill} a.sort(|x, y| sign(y - x)); a[0]`)).toBe('10006');
  });

  it('do not refuse large data that the host hands over', () => {
    const engine = new Engine().register({ 'rows()': () => new List(Array(20_000).fill(1)) });
    expect(engine.eval('let r = rows(); r.pop(); r[0] = 2; r.len + r[0]')).toBe(20_001);
  });
});

it('counts what a value nests, and forgets what is removed', () => {
  const limits = { arraySize: 6 };
  expect(outcome('let x = [1, 2]; [x, x].len', { limits })).toBe('2');
  expect(outcome('let x = [[1], [2]]; x[0].push(3); x[1].push(4); x[1] += 5', { limits })).toBe(
    'ErrorDataTooLarge',
  );
  const churn = 'let x = [[]]; for i in 0..50 { x[0].push([i]); x[0].pop(); x[0] = [i]; } x';
  expect(outcome(churn, { limits })).toBe('[[49]]');
});

it('ends recursion and deep values cleanly when the limits are lifted', () => {
  const limits = { operations: Infinity, arraySize: Infinity, callDepth: 50_000 };
  expect(outcome('fn f(n) { if n > 0 { 1 + f(n - 1) } else { 0 } } f(40000)', { limits })).toBe(
    '40000',
  );
  expect(outcome('let a = []; for i in 0..200000 { a = [a] } `${a}`', { limits })).toBe(
    'ErrorStackOverflow',
  );
});
