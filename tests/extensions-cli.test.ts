import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { componentEmbed, componentNew, parse } from '@bytecodealliance/jco-transpile/wasm-tools';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../scripts/support/browser.js';
import { repository } from '../scripts/support/run.js';
import { appOn } from './support/static-app.js';

const NEMO = join(repository, 'packages/cli/bin/nemo.js');
const COUNTER = 'apps/examples/wasm-counter';
const read = (path: string) => readFileSync(join(repository, path), 'utf8');

function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'nemo-extensions-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

async function buildComponent(text: string, world = 'nemo-plugin', moreWit = '') {
  const witSource = read(`${COUNTER}/source/nemo-plugin.wit`) + moreWit;
  return componentNew(await componentEmbed({ binary: await parse(text), witSource, world }));
}

const config = (head: string, layout = '') =>
  `<nemo>\n${head}\n<layout type="stack">\n${layout}</layout></nemo>`;
const listing = (...names: string[]) =>
  `<app title="Plant"><plugins>${names.map((name) => `<plugin name="${name}" />`).join('')}</plugins></app>`;

describe('nemo validate', () => {
  function validate(files: Record<string, string>, ...options: string[]) {
    const args = [NEMO, 'validate', 'app.xml', '--json', ...options];
    const { status, stdout } = spawnSync(process.execPath, args, {
      cwd: folderWith(files),
      encoding: 'utf8',
    });
    return [status, JSON.parse(stdout)];
  }

  test('reports a syntax error in any script of the folder', () => {
    const files = {
      'app.xml': config('<script src="./scripts" />'),
      'scripts/handlers.rhai': '',
      'scripts/unused.rhai': 'fn f() {\n  let x = ;\n}',
    };
    const error = {
      code: 'script-syntax',
      file: join('scripts', 'unused.rhai'),
      line: 2,
      column: 11,
    };
    expect(validate(files)).toMatchObject([1, [error]]);
  });

  test('warns of handlers that no script defines', () => {
    const buttons = ['save', 'tools::save', 'wide'].map(
      (name) => `<button label="a" on-click="${name}" />`,
    );
    const files = {
      'app.xml': config('<script src="./scripts" />', buttons.join('\n')),
      'scripts/handlers.rhai': 'fn save() {} fn wide(a, b, c) {}',
    };
    const warnings = [5, 6].map((line) => ({ severity: 'warning', code: 'unknown-handler', line }));
    expect(validate(files)).toMatchObject([0, warnings]);
  });

  test('looks for plugins, in extension folders too', () => {
    const files = {
      'app.xml': config(listing('pid-loop', 'absent', 'fake')),
      'more/plugins/libpid_loop.js': '',
      'wasm-plugins/fake.wasm': 'plain text',
    };
    expect(validate(files, '--extension-dirs', 'more')).toMatchObject([
      1,
      [
        { code: 'missing-plugin', message: expect.stringContaining('absent') },
        { code: 'plugin-failed', message: expect.stringContaining('not WebAssembly') },
      ],
    ]);
  });
});

describe('nemo serve', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function serve(cwd: string, ...args: string[]) {
    const server = spawn(process.execPath, [NEMO, 'serve', ...args, '--port', '0'], { cwd });
    const page = await browser.newPage();
    onTestFinished(async () => {
      await page.close();
      server.kill();
      await once(server, 'exit');
    });
    const url = String(await once(server.stdout, 'data')).trim();
    await page.goto(url);
    return appOn(page);
  }

  test('runs the example component, built from its source', async () => {
    const component = await buildComponent(read(`${COUNTER}/source/counter.wat`));
    const files = {
      'app.xml': read(`${COUNTER}/app.xml`),
      'wasm-plugins/counter-plugin.wasm': component,
    };
    const app = await serve(folderWith(files), 'app.xml');
    await app.data('counter.total').toBeGreaterThan(1);
    await app.element.evaluate((element: any) => element.setData('counter.step', 2 ** 40));
    await app.property('total', 'value').toBeGreaterThan(2 ** 40);
    await app.diagnostics().toEqual([]);
  });

  test('gives a component the host and WASI, and stops it when it traps', async () => {
    const [text, wit] = ['wat', 'wit'].map((type) => read(`tests/fixtures/wasi-probe.${type}`));
    const files = {
      'app.xml': config(listing('probe'), '<stack id="box" />'),
      'wasm-plugins/probe.wasm': await buildComponent(text!, 'probe', wit),
    };
    const app = await serve(folderWith(files), 'app.xml');
    await app
      .diagnostics()
      .toMatchObject([
        { code: 'plugin-failed', message: expect.stringMatching(/probe.*unreachable/) },
      ]);
    await app.data('probe').toBe('Plant');
    await app.data('seconds').toBeGreaterThan(1.7e9);
    await app.data('refusal').toMatch(/No component has the id/);
    await app.property('__dyn_0', 'label').toBe('From WASM');
  });

  test('adds the scripts and plugins of an extension folder, and follows their changes', async () => {
    const plugin = (word: string) => `import { name } from './name.js';
      export const manifest = { name, version: '1' };
      export const init = (context) => context.set_data('word', '${word}');`;
    const folder = folderWith({
      'app/app.xml': config(
        listing('greeter'),
        '<button id="run" label="Run" on-click="common" />',
      ),
      'more/scripts/common.rhai': 'fn common() { set_data("ran", 1) }',
      'more/plugins/greeter.js': plugin('first'),
      'more/plugins/name.js': "export const name = 'greeter';",
      'more/plugins/secret.txt': 'private',
    });
    const app = await serve(folder, 'app/app.xml', '--extension-dirs', 'more');
    await app.click('run');
    await app.data('ran').toBe(1);
    await app.data('word').toBe('first');

    const neighbourStatus = await app.page.evaluate(async () => {
      const { plugins } = await (await fetch('_nemo.json')).json();
      return (await fetch(plugins[0].src.replace('greeter.js', 'secret.txt'))).status;
    });
    expect(neighbourStatus).toBe(404);

    writeFileSync(join(folder, 'more/plugins/greeter.js'), plugin('second'));
    await app.data('word').toBe('second');
    await app.diagnostics().toEqual([]);
  });
});
