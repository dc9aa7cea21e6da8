import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { optionsResolver } from '../computed.js';

const ODD = `a b'; touch x; $(id) "`;
const cwd = mkdtempSync(join(tmpdir(), 'nemo-test-'));
afterAll(() => rmSync(cwd, { recursive: true }));

async function resolve(type: string, options: object, name: unknown = ODD): Promise<any> {
  const scope = {
    globals: { tool: 'printf', base: 'http://api.test/v1', flag: '--all' },
    env: { HOME: '/home' },
  };
  const spec = {
    name: 's',
    type,
    options: { ...options, scope, inputs: [['name'], ['tool'], ['env']] },
  };
  return (await optionsResolver(spec as any))([[name as any], ['other'], [{ HOME: 'other' }]]);
}

async function run(options: object, name?: string) {
  const { words, env } = await resolve('command', options, name);
  return execFileSync(words[0], words.slice(1), {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
}

describe('a command', () => {
  test('is split into words before values go in', async () => {
    const command = `{{ tool }} 'a b' "x {{ name }}" --n={{ name }} '' {{ flag }} {{ env.HOME }}`;
    expect((await resolve('command', { command, args: ['{{ name }}'] })).words).toEqual([
      'printf',
      'a b',
      `x ${ODD}`,
      `--n=${ODD}`,
      '',
      '--all',
      '/home',
      ODD,
    ]);
  });

  const SCRIPTS = [
    'printf %s {{ name }}',
    'printf %s "{{ name }}"',
    "printf %s '{{ name }}'",
    'v={{ name }}; printf %s "$v"',
    `printf %s "$(printf %s '{{ name }}')"`,
    'printf %s "`printf %s {{ name }}`"',
    "# it's a comment\nif true; then printf %s {{ name }} | cat; fi",
    '{% set copy = name %}{% for one in [copy] %}printf %s {{ one }}{% endfor %}',
  ];
  test.each(SCRIPTS)('gives a shell the value whole in %s', async (command) => {
    expect(await run({ command, shell: true })).toBe(ODD);
    expect(await run({ command: 'sh', args: ['-c', command] })).toBe(ODD);
    expect(existsSync(join(cwd, 'x'))).toBe(false);
  });

  test('gives a shell any value unchanged', async () => {
    const value = fc.string({ unit: fc.constantFrom(...`'"\\$\`*{}();&|<> \t#a`) });
    const property = fc.asyncProperty(fc.constantFrom(...SCRIPTS), value, async (command, name) => {
      expect(await run({ command, shell: true }, name)).toBe(name);
    });
    await fc.assert(property, { seed: 8, numRuns: 60 });
  });

  test.each([
    [{ command: '{{ name }} -x' }, 'ls', 'choose the program'],
    [{ command: './bin/{{ name }}' }, 'ls', 'choose the program'],
    [{ command: 'env A=1 {{ name }}' }, 'ls', 'choose the program'],
    [{ command: 'true && "{{ name }}"', shell: true }, 'ls', 'choose the program'],
    [{ command: 'if true; then echo $({{ name }}); fi', shell: true }, 'ls', 'choose the program'],
    [{ command: 'sh -c {{ name }}' }, 'ls', 'choose the program'],
    [{ command: 'ls {{ name }}' }, '-l', 'an option'],
    [{ command: 'ls', args: ['{{ name }}-l'] }, '', 'an option'],
    [{ command: "ls '{{ name }}'", shell: true }, '-l', 'an option'],
    [{ command: 'eval echo {{ name }}', shell: true }, ODD, 'as code'],
    [{ command: 'tool exec pod -- sh -c "echo {{ name }}"' }, ODD, 'as code'],
    [{ command: 'node', args: ['-e', 'f("{{ name }}")'] }, ODD, 'as code'],
    [{ command: 'echo $(( {{ name }} + 1 ))', shell: true }, 'a[1]', 'whole number'],
    [{ command: 'ls', working_dir: 'logs/{{ name }}' }, '..', 'one plain name'],
  ])('refuses %j with %s', (options, name, reason) =>
    expect(resolve('command', options, name)).rejects.toThrow(reason),
  );

  test('takes a dash after `--`, and a number in a sum', async () => {
    expect(await run({ command: 'printf -- {{ name }}' }, '-l')).toBe('-l');
    expect(await run({ command: 'echo $(( {{ name }} + 1 ))', shell: true }, '2')).toBe('3\n');
  });
});

describe('a request', () => {
  test('has each value encoded once', async () => {
    const url = '{{ base }}/{{ name }}/{{ name | urlencode }}?q={{ name }}';
    const resolved = await resolve('http', { url, params: { p: '{{ name }}' } }, 'a/b &c');
    expect(resolved.url).toBe(
      'http://api.test/v1/a%2Fb%20%26c/a%2Fb%20%26c?q=a%2Fb%20%26c&p=a%2Fb+%26c',
    );
  });

  test.each([
    '{{ name }}',
    'http://{{ name }}/',
    'http://api.test{{ name }}',
    'http:{{ name }}',
    '//{{ name }}',
  ])('keeps its host in %s', (url) =>
    expect(resolve('http', { url }, 'other.test')).rejects.toThrow('choose the host'),
  );

  test('has a body that stays the JSON that its author wrote', async () => {
    const body_text =
      '{"in": "<{{ name }}>", "bare": {{ name }}, "encoded": {{ name | json_encode }} }';
    const property = fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...'"\\,:{}\n a') }),
      async (name) => {
        const { body, headers } = await resolve('http', { url: '/', body_text }, name);
        expect(JSON.parse(body)).toEqual({ in: `<${name}>`, bare: name, encoded: name });
        expect(headers).toEqual({ 'content-type': 'application/json' });
      },
    );
    await fc.assert(property, { seed: 8 });
  });

  test('keeps types in a body that is a map, and encodes a form', async () => {
    expect(
      (await resolve('http', { url: '/', body: { n: ['{{ name }}', 'x{{ name }}'] } }, 5)).body,
    ).toEqual({ n: [5, 'x5'] });
    const headers = { 'Content-Type': 'application/x-www-form-urlencoded' };
    expect(
      (await resolve('http', { url: '/', headers, body_text: 'a={{ name }}' }, 'b&c=d')).body,
    ).toBe('a=b%26c%3Dd');
  });
});
