import { spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../scripts/support/browser.js';
import { repository } from '../scripts/support/run.js';
import { startStaticHost, type StaticHost } from '../scripts/support/static-host.js';
import { npmInstall, shell, snapshotRepository, userEnv } from './support/install.js';
import { announced, stop, useBrowser } from './support/nemo.js';

const SLOW = { timeout: 1_200_000 };
/** For this install npm fetches every development tool and builds afresh, so `.ci/run` asks for it. */
const INSTALLS_BY_GIT = process.env.NEMO_GIT_INSTALL === 'required';
const PACKAGES = readdirSync(join(repository, 'packages'));
const work = realpathSync(mkdtempSync(join(tmpdir(), 'nemo-install-')));
const [tarballs, fromTarballs, fromGit] = ['tarballs', 'a', 'b'].map((name) => join(work, name));
const open = useBrowser();

/** Stands in for the registry of our scope, where any package would be a stranger's. */
let scope: StaticHost;
let gitInstall: Promise<unknown>;

const tarballOf = (name: string) =>
  join(
    tarballs,
    readdirSync(tarballs).find((file) => file.startsWith(`nemo-web-${name}-`))!,
  );
const bin = (project: string, name: string) => join(project, 'node_modules/.bin', name);
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
    .filter((path) => !path.startsWith('node_modules/'));

beforeAll(async () => {
  scope = await startStaticHost({});
  if (INSTALLS_BY_GIT) {
    // It takes the longest, so it runs beside the other tests.
    gitInstall = snapshotRepository(join(work, 'repository')).then((url) =>
      npmInstall(fromGit, scope.url, url),
    );
    gitInstall.catch(() => undefined);
  }

  await shell(repository, process.execPath, '--import', 'tsx', 'scripts/pack.ts', tarballs);
  cpSync(join(repository, 'tests/fixtures/consumers'), fromTarballs, { recursive: true });
  await npmInstall(fromTarballs, scope.url, ...PACKAGES.map(tarballOf));
}, SLOW.timeout);

afterAll(async () => {
  await gitInstall?.catch(() => undefined);
  await scope.close();
  rmSync(work, { recursive: true, force: true });
}, SLOW.timeout);

async function hosted(folder: string) {
  const host = await startStaticHost({ folders: { '/site/': folder } });
  onTestFinished(() => host.close());
  return `${host.url}/site/index.html`;
}

async function serveWith(project: string, file: string) {
  const child = spawn(bin(project, 'nemo'), ['serve', file, '--port', '0'], {
    cwd: project,
    env: userEnv,
  });
  onTestFinished(() => stop(child));
  return (await announced(child)).url;
}

/** From nothing to a served app and a static one, with the installed command. */
async function expectCommandToWork(project: string) {
  const nemo = bin(project, 'nemo');
  await shell(project, nemo, 'init', 'app');
  await shell(project, nemo, 'build', 'app/app.xml', '--out', 'site');
  for (const url of [
    await serveWith(project, 'app/app.xml'),
    await hosted(join(project, 'site')),
  ]) {
    const app = await open(url);
    await app.page.getByRole('gridcell', { name: 'mailer' }).first().waitFor();
    await app.click('find');
    await app.property('answer', 'text').toBe('billing takes 118 ms.');
    await app.diagnostics().toEqual([]);
    expect(app.faults).toEqual([]);
  }

  const wasm = join(repository, 'apps/examples/wasm-counter/app.xml');
  await expect(shell(project, nemo, 'validate', wasm)).rejects.toThrow(
    'npm install @bytecodealliance/jco-transpile',
  );
  // npm looks ahead for descriptions, but must take each package from what it was given.
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
  const ours = Object.keys(packages).filter((path) => path.includes('nemo'));
  expect(ours.length).toBeGreaterThan(0);
  for (const path of ours) expect(packages[path].resolved).toMatch(/^(git\+)?file:/);
  expect(scope.requests.filter((path) => path.endsWith('.tgz'))).toEqual([]);
}

describe.each(PACKAGES)('the tarball of %s', SLOW, (name) => {
  test('passes publint and are-the-types-wrong', async () => {
    const bytes = new Uint8Array(readFileSync(tarballOf(name)));
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
    expect(messages).toEqual([]);

    const analysis = await checkPackage(createPackageFromTarballData(bytes), {
      includeEntrypoints: name === 'components' ? ['./table', './table/class'] : [],
      excludeEntrypoints: name === 'components' ? ['./internal'] : [],
    });
    if (!analysis.types) throw new Error('It has no types.');
    // The packages are ES modules only.
    const problems = analysis.problems.filter(
      (problem) => !/"(node10|node16-cjs)"/.test(JSON.stringify(problem)),
    );
    expect(problems).toEqual([]);
  });

  test('has what it needs, and nothing else', () => {
    const folder = join(fromTarballs, 'node_modules/@nemo-web', name);
    const files = filesIn(folder);
    expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE']));
    expect(
      files.filter((path) =>
        /\.test\.|testing\/|fixtures|^src\/|\.map$|tsbuildinfo|\.new\//.test(path),
      ),
    ).toEqual([]);
    const sourceOf = (path: string) =>
      join(
        repository,
        'packages',
        name,
        path.replace('dist', 'src').replace(/\.(js|d\.ts)$/, '.ts'),
      );
    const compiled = files.filter((path) => /^dist\/(?!browser\/)/.test(path));
    expect(compiled.filter((path) => !existsSync(sourceOf(path)))).toEqual([]);
    const read = (path: string) => readFileSync(join(folder, path), 'utf8');
    expect(read('package.json')).not.toMatch(/nemo-source|workspace:/);
    expect(files.filter((path) => read(path).includes(repository))).toEqual([]);
  });
});

describe('installed from tarballs', SLOW, () => {
  const viteBuild = async (name: string) => {
    await shell(fromTarballs, bin(fromTarballs, 'vite'), 'build', name, '-c', 'vite.config.ts');
    return join(fromTarballs, name, 'dist');
  };

  test('the command works', () => expectCommandToWork(fromTarballs));

  test('apps in TypeScript, React and Vue type-check, with the declarations too', async () => {
    expect(await shell(fromTarballs, bin(fromTarballs, 'vue-tsc'))).toBe('');
  });

  test.each(['plain', 'react', 'vue'])('a %s app shows a table and an app', async (name) => {
    const app = await open(await hosted(await viteBuild(name)));
    await app.page.getByRole('gridcell', { name: 'auth' }).waitFor();
    await app.click('press');
    await app.property('out', 'text').toBe('PRESSED');
    await app.diagnostics().toEqual([]);
    expect(await app.page.title()).toBe('press');
  });

  test('one element brings no other', async () => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const built = await viteBuild('alone');
    await page.goto(await hosted(built));
    await page.getByRole('gridcell', { name: 'auth' }).waitFor();

    const data = join(fromTarballs, 'node_modules/@nemo-web/components/generated/html-data.json');
    const tags: string[] = JSON.parse(readFileSync(data, 'utf8')).tags.map(({ name }) => name);
    const defined = await page.evaluate(
      (all) => all.filter((tag) => customElements.get(tag)),
      tags,
    );
    expect(defined).toEqual(['nemo-table']);
    const code = filesIn(built)
      .map((path) => readFileSync(join(built, path), 'utf8'))
      .join('');
    expect(code).not.toMatch(/nemo-(chart|tree|markdown|code-editor|app)\b/);
  });
});

describe.runIf(INSTALLS_BY_GIT)(
  'installed by git URL (with NEMO_GIT_INSTALL=required)',
  SLOW,
  () => {
    beforeAll(() => gitInstall.then(() => undefined), SLOW.timeout);

    test('the command works', () => expectCommandToWork(fromGit));

    test('Lua runs, and every bundled driver loads', async () => {
      const page = `{title: A, data: {command: echo one}, view: {type: text}, actions: [{key: n, name: Sum, script: "return 'Sum ' .. 40 + 2"}]}`;
      writeFileSync(
        join(fromGit, 'lua.yaml'),
        `version: v1\napp: {name: A}\nstart: a\npages: {a: ${page}}`,
      );
      const app = await open(await serveWith(fromGit, 'lua.yaml'));
      await app.page.getByText('one', { exact: true }).click();
      await app.page.keyboard.press('n');
      await app.page.getByText('Sum 42').first().waitFor();

      const folder = join(fromGit, 'node_modules/nemo-web/dist/command');
      const imports = readdirSync(folder)
        .filter((name) => /-.+\.js$/.test(name))
        .map((name) => `import './node_modules/nemo-web/dist/command/${name}';`);
      expect(imports.length).toBeGreaterThan(10);
      writeFileSync(join(fromGit, 'chunks.mjs'), imports.join('\n'));
      await shell(fromGit, process.execPath, 'chunks.mjs');
    });

    test('the package holds only what was built, and passes publint', async () => {
      const pkgDir = join(fromGit, 'node_modules/nemo-web');
      const outside = filesIn(pkgDir).filter((path) => !path.startsWith('dist/'));
      expect(outside.sort()).toEqual(['LICENSE', 'README.md', 'package.json']);
      expect((await publint({ pkgDir, pack: false, level: 'warning' })).messages).toEqual([]);
    });
  },
);

test('the lockfile names no host and no path of a machine', () => {
  const lockfile = readFileSync(join(repository, 'pnpm-lock.yaml'), 'utf8');
  expect(lockfile.match(/^(?!\s*deprecated:).*(:\/\/|tarball:|(file|link):\/).*$/gm)).toBeNull();
});
