import { describe, expect, it } from 'vitest';
import { Engine, Float, Script, toDebug } from './index.js';
import { failure, outcome } from './testing/outcome.js';

describe('errors', () => {
  it('give the place of the fault and the calls that led there', () => {
    const script = new Script(
      'fn inner(n) {\n  "🙂"; 10 / n\n}\nfn outer() { [0].map(|v| inner(v)) }\nouter()',
      'sums.rhai',
    );
    const error = failure(() => new Engine().eval(script));
    expect(error).toMatchObject({
      kind: 'ErrorInFunctionCall',
      rootKind: 'ErrorArithmetic',
      script: 'sums.rhai',
      line: 2,
      column: 11,
    });
    expect(error.callStack.map(({ name, line }) => [name.slice(0, 5), line])).toEqual([
      ['inner', 4],
      ['anon$', 4],
      ['outer', 5],
    ]);
  });

  it('say what a syntax error needs', () => {
    expect(failure(() => new Script('let a = 1;\nif a === 1 {}'))).toMatchObject({
      kind: 'Parse',
      line: 2,
      column: 6,
      message: expect.stringContaining('use =='),
    });
  });
});

it('lists the functions and imports of a script without running it', () => {
  const { functions, imports } = new Script('throw 1;\nfn save(id) { import "tools" as t; }');
  expect(functions).toMatchObject([{ name: 'save', parameters: ['id'], line: 2, column: 4 }]);
  expect(imports).toMatchObject([{ path: 'tools', line: 2 }]);
});

describe('host functions', () => {
  it('override standard ones, in operators and interpolation too', () => {
    const engine = new Engine().register({
      'to_string(float)': (value: number) => `<${value}>`,
      'trim(string)': (text: string) => text.trim(),
      'half(number)': (value: number) => new Float(value / 2),
    });
    expect(engine.eval('" a ".trim() + half(3) + `${2.0}`')).toBe('a<1.5><2>');
    expect(outcome('`${2.0}`')).toBe('"2.0"');
  });

  it('belong to their engine, even when engines share a script', () => {
    const script = new Script('"ab".len()');
    const plain = new Engine().register({ 'other()': () => 0 });
    const custom = new Engine().register({ 'len(string)': () => -1 });
    expect([plain.eval(script), custom.eval(script), plain.eval(script)]).toEqual([2, -1, 2]);
  });

  it('throw errors that a script can catch', () => {
    const engine = new Engine().register({
      'risky()': () => {
        throw new Error('no luck');
      },
    });
    expect(engine.eval('try { risky() } catch (e) { return e }')).toBe('no luck');
  });

  it('may run another script meanwhile', () => {
    const engine = new Engine().register({ 'other()': () => new Engine().eval('1 + 1') });
    expect(engine.eval('other() + other()')).toBe(4);
  });
});

describe('waiting', () => {
  const waiting = () =>
    new Engine().register({
      'later(any)': async (value: unknown) => value,
      'refused()': () => Promise.reject(new Error('refused')),
    });

  it('looks blocking at any depth, even in a comparer', async () => {
    const script = `fn rank(v) { later(v) }
      let a = [3, 1, 2].map(|v| later(v * 2));
      a.sort(|x, y| rank(x) - rank(y));
      try { refused() } catch (e) { a.push(e) }
      a`;
    expect(toDebug(await waiting().evalAsync(script))).toBe('[2, 4, 6, "refused"]');
  });

  it('keeps runs of one script apart, and does not hold up the others', async () => {
    const gates: ((value: number) => void)[] = [];
    const engine = new Engine().register({
      'gate()': () => new Promise((open) => gates.push(open)),
    });
    const script = new Script(
      'let base = 100; fn add(n) { base + n + gate() } fn quick() { base }',
    );
    const runs = [engine.call(script, 'add', [1]), engine.call(script, 'add', [2])];
    expect(engine.call(script, 'quick')).toBe(100);
    gates[1]!(20);
    expect(await runs[1]).toBe(122);
    gates[0]!(10);
    expect(await runs[0]).toBe(111);
  });

  it('does not renew the allowance', async () => {
    await expect(waiting().evalAsync('loop { later(1) }')).rejects.toMatchObject({
      kind: 'ErrorTooManyOperations',
    });
  });

  it('is an error in eval', () => {
    expect(failure(() => waiting().eval('later(1)')).kind).toBe('ErrorRuntime');
  });
});

describe('modules', () => {
  const files: Record<string, string> = {
    units: 'export const KILO = 1000; let n = 1; export n as count; n += 1;',
    tools: `import "units" as units; const STEP = 2;
      fn scale(v) { helper(v) * units::KILO } private fn helper(v) { v * global::STEP }
      fn apply(f) { f.call() }`,
    broken: 'let x = 1 / 0;',
    circle: 'import "circle" as c;',
  };
  const resolve = (path: string) => files[path];

  it.each([
    ['import "tools" as t; [t::scale(2), t::units::count]', '[4000, 2]'],
    ['import "tools" as t; fn own() { t::scale(1) } t::apply(Fn("own"))', '2000'],
    ['import "tools" as t; t::helper(1)', 'ErrorFunctionNotFound'],
    ['import "tools" as t; t::STEP', 'ErrorVariableNotFound'],
    ['import "units" as u; u::count = 1', 'ErrorAssignmentToConstant'],
    ['{ import "units" as u; } u::KILO', 'ErrorModuleNotFound'],
    ['import "absent" as a;', 'ErrorModuleNotFound'],
    ['import "broken" as b;', 'ErrorInModule'],
    ['import "circle" as c;', 'ErrorStackOverflow'],
  ])('%s', (script, expected) => {
    expect(outcome(script, { resolve })).toBe(expected);
  });

  it('may be fetched while the script waits', async () => {
    const engine = new Engine({ resolve: async (path) => files[path] });
    expect(await engine.evalAsync('import "to" + "ols" as t; t::scale(3)')).toBe(6000);
  });
});
