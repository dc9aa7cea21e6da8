import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

/** Runs one of the workspace's tools on this terminal, and resolves to its exit code. */
export async function run(
  tool: string,
  args: string[],
  { cwd = repository, env }: RunOptions = {},
): Promise<number> {
  const PATH = [join(repository, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const child = spawn(tool, args, {
    cwd,
    env: { ...process.env, PATH, ...env },
    stdio: 'inherit',
    // Windows starts the `.cmd` shims of tools only through a shell.
    shell: process.platform === 'win32',
  });
  const [code] = (await once(child, 'exit')) as [number | null];
  return code ?? 1;
}

export async function runOrExit(tool: string, args: string[], options?: RunOptions): Promise<void> {
  const code = await run(tool, args, options);
  if (code !== 0) process.exit(code);
}
