// What file systems and processes do at the edges.
import { execFileSync } from 'node:child_process';
import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { folderWith } from './support/files.js';
import { serve } from './support/nemo.js';
import { startGateway } from './support/viewer.js';

const isPosix = process.platform !== 'win32';

describe('a watched file', () => {
  const source = '<source name="in" type="file" path="out/n.json" format="json" watch="true"/>';

  it('is followed after its folder is removed and made again', async () => {
    const { folder, viewer } = await startGateway(source, { 'out/n.json': '0' });
    const file = (await viewer()).watch('in');
    await file.latest().toBe(0);
    rmSync(folder.path('out'), { recursive: true });
    await file.status().toMatchObject({ state: 'stale' });
    for (const value of [1, 2]) {
      folder.write('out/n.json', String(value));
      await file.latest().toBe(value);
    }
  });

  it.runIf(isPosix)('is followed when a link on the way to it is pointed elsewhere', async () => {
    const { folder, viewer } = await startGateway(source, { 'v0/n.json': '0' });
    symlinkSync('v0', folder.path('out'));
    const file = (await viewer()).watch('in');
    await file.latest().toBe(0);
    for (const value of [1, 2]) {
      folder.write(`v${value}/n.json`, String(value));
      symlinkSync(`v${value}`, folder.path('next'));
      renameSync(folder.path('next'), folder.path('out'));
      await file.latest().toBe(value);
    }
  });
});

it.each([
  ['users/${data.id}.json', ['users/ann.json'], ['users/ann.txt', 'users/a/b.json', 'ann.json']],
  ['${data.a}/log-${data.b}-${data.c}', ['x/log-1-2'], ['x/log-1', 'log-1-2']],
  ["${data.on ? 'a.csv' : 'b.csv'}", ['a.csv', 'b.csv'], ['c.csv']],
  ['${data.name}', ['ann.json'], ['main.rhai', 'logo.png', 'guide.pdf', 'x/ann.json']],
])('the files behind the path %s are not served', async (path, hidden, served) => {
  const folder = folderWith({
    ...Object.fromEntries([...hidden, ...served].map((name) => [name, '1'])),
    'app.xml': `<data><source name="in" type="file" path="${path}"/></data><layout><image src="guide.pdf"/></layout>`,
  });
  const { url } = await serve(folder.path('app.xml'));
  const found: string[] = [];
  for (const name of [...hidden, ...served]) if ((await fetch(url + name)).ok) found.push(name);
  expect(found).toEqual(served);
});

describe('a command', () => {
  it('shows no piece of a secret where its stderr is cut', async () => {
    const { viewer } = await startGateway(
      `<source name="in" type="command" command="node fail.cjs" env='{"KEY": "open-sesame"}'/>`,
      { 'fail.cjs': `console.error(process.env.KEY, '.'.repeat(1992)); process.exitCode = 1` },
    );
    await (
      await viewer()
    )
      .watch('in')
      .status()
      .toMatchObject({ error: `The command failed with exit code 1: ${'.'.repeat(1992)}` });
  });

  it.runIf(isPosix)('fails, and no more, when the gateway has no file descriptor left', () => {
    const module = new URL('../packages/gateway/src/drivers/process.ts', import.meta.url);
    const script = folderWith({
      'run.mjs': `
        import { openSync } from 'node:fs';
        import { runProcess } from '${module}';
        const { stdout } = process;
        try { for (;;) openSync('/dev/null'); } catch {}
        await runProcess({ program: 'true', args: [], cwd: '.' }, new AbortController().signal, () => {})
          .catch((error) => stdout.write(error.message));`,
    }).path('run.mjs');
    const line = 'ulimit -n 256 && exec "$0" --conditions=nemo-source --import tsx "$1"';
    expect(execFileSync('sh', ['-c', line, process.execPath, script], { encoding: 'utf8' })).toBe(
      'The program could not start (EMFILE).',
    );
  });
});
