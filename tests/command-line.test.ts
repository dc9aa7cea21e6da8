import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { folderWith } from './support/files.js';
import { NEMO, nemo } from './support/nemo.js';

test('nemo init writes an app that its linked schema and the compiler both accept', async () => {
  const { root, path } = folderWith({ 'notes.txt': 'kept' });
  expect(await nemo(['init'], root)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('nemo serve app.xml'),
  });
  expect((await nemo(['validate', '--json', 'app.xml'], root)).stdout.trim()).toBe('[]');

  const xml = readFileSync(path('app.xml'), 'utf8');
  const schema = readFileSync(path(/noNamespaceSchemaLocation="(.+?)"/.exec(xml)![1]!), 'utf8');
  expect((await validateXML({ xml, schema, maxMemoryPages: 4096 })).errors).toEqual([]);
  expect(schema).toMatch(/name="variant".*\n.*\n\s*<xs:documentation>\w/);
  const printed = await promisify(execFile)(process.execPath, [NEMO, 'schema'], { maxBuffer: 1e7 });
  expect(printed.stdout === schema).toBe(true);
});

test('nemo init writes a dashboard with its schema, and overwrites nothing', async () => {
  const { root, path, write } = folderWith();
  await nemo(['init', 'new/app', '--format', 'yaml'], root);
  expect((await nemo(['validate', '--json', 'new/app/app.yaml'], root)).stdout.trim()).toBe('[]');
  const linked = /\$schema=(.+)/.exec(readFileSync(path('new/app/app.yaml'), 'utf8'))![1];
  const schema = JSON.parse(readFileSync(path(`new/app/${linked}`), 'utf8'));
  expect(new Ajv().validateSchema(schema)).toBe(true);

  write('new/app/app.yaml', 'mine');
  const again = await nemo(['init', 'new/app', '--format', 'yaml'], root);
  expect(again).toMatchObject({ code: 1, stderr: expect.stringContaining('app.yaml') });
  expect(readFileSync(path('new/app/app.yaml'), 'utf8')).toBe('mine');
});

test.each([
  ['', 'init serve|run validate build test convert import-theme schema'],
  ['serve', '--port --host --theme --var'],
  ['validate', '--json'],
  ['convert', '--to'],
  ['build', '--out'],
  ['test', '--page --source --format'],
  ['import-theme', '--name --out --format'],
  ['init', '--format'],
  ['schema', '--format'],
])('nemo %s --help has an example, and all that is public', async (command, words) => {
  const { code, stdout } = await nemo([command, '--help'].filter(Boolean));
  expect(code).toBe(0);
  expect(stdout).toMatch(RegExp(`Examples?:\n  nemo ${command}`));
  for (const word of words.split(' ')) expect(stdout).toContain(`  ${word} `);
});

test.each([
  [['biuld', 'app.xml'], 'Did you mean build?'],
  [['serve', 'app.xml', '--prot', '1'], 'Did you mean --port?'],
  [['app.xml'], 'nemo serve app.xml'],
])('the wrong call %j gets a suggestion', async (args, suggestion) => {
  const result = await nemo(args);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(suggestion) });
});

test.each([
  [true, { TERM: 'xterm-256color' }, true],
  [true, { TERM: 'xterm-256color', NO_COLOR: '1' }, false],
  [true, { TERM: 'dumb' }, false],
  [false, { TERM: 'xterm-256color' }, false],
  [false, { FORCE_COLOR: '1' }, true],
])('with a terminal %s and %j, colour is %s', async (isTerminal, env, isColoured) => {
  const { root } = folderWith({
    'app.xml': '<label txt="a"/>',
    'terminal.cjs': `process.stdout.isTTY = ${isTerminal};`,
  });
  const args = ['--require', './terminal.cjs', NEMO, 'validate', 'app.xml'];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root, env });
  expect(stdout).toContain('unknown-property');
  expect(stdout.includes('\x1b[33m')).toBe(isColoured);
});

test('nemo test says that a missing `env` value comes from the environment', async () => {
  const file = folderWith({
    'app.yaml': `version: v1
app: { name: A }
start: a
pages:
  a:
    title: A
    data: { adapter: cli, command: 'echo {{ env.NEMO_NEVER_SET }}' }
    view: { type: text }`,
  }).path('app.yaml');
  expect(await nemo(['test', file, '--page', 'a'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Set NEMO_NEVER_SET in the environment.'),
  });
});
