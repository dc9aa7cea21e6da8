import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { repository } from '../../scripts/support/run.js';

/** A user's shell: without the checkout's tools, and without what `npm test` and vitest have set. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent|loglevel))|NODE_(ENV|PATH)|VITEST|INIT_CWD)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((path) => !path.startsWith(repository))
    .join(delimiter),
};

/** Resolves to what a program prints, or rejects with all of it. */
export async function shell(cwd: string, program: string, ...args: string[]): Promise<string> {
  const running = promisify(execFile)(program, args, { cwd, env: userEnv, maxBuffer: 1e8 });
  const { stdout } = await running.catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

/** Plain npm, except that it asks `scopeRegistry` for any package of ours that it was not given. */
export function npmInstall(folder: string, scopeRegistry: string, ...specs: string[]) {
  mkdirSync(folder, { recursive: true });
  const quiet = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];
  const scope = `--@nemo-web:registry=${scopeRegistry}`;
  return shell(folder, 'npm', 'install', '--prefix', folder, scope, ...quiet, ...specs);
}

/** Commits the working tree, as it is now, to a new repository. Resolves to its git URL. */
export async function snapshotRepository(folder: string): Promise<string> {
  const listed = await shell(repository, 'git', 'ls-files', '-zco', '--exclude-standard');
  for (const path of listed.split('\0').filter(Boolean)) {
    if (existsSync(join(repository, path))) cpSync(join(repository, path), join(folder, path));
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await shell(folder, 'git', 'init', '-q');
  await shell(folder, 'git', 'add', '.');
  await shell(folder, 'git', ...settings.flatMap((it) => ['-c', it]), 'commit', '-qm', 'Snapshot');
  return `git+${pathToFileURL(folder).href}`;
}
