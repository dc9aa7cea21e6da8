import { spawn, type ChildProcess } from 'node:child_process';
import { onAbort } from '@nemo-web/sources/internal/link';

export interface Invocation {
  program: string;
  args: string[];
  cwd: string;
  env?: Record<string, string>;
}

/** Commands that may run at once. More would be a config or a viewer out of control. */
const MAX_COMMANDS = 32;
/** The time between asking a process group to end and killing it. */
const GRACE = 1000;
const STDERR_TAIL = 2000;

const running = new Set<ChildProcess>();

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (pid === undefined) return;
  try {
    if (process.platform === 'win32')
      spawn('taskkill', ['/pid', String(pid), '/t', '/f']).on('error', () => undefined);
    else process.kill(-pid, signal);
  } catch {
    // The whole group has ended already.
  }
}

function startFailure({ code }: NodeJS.ErrnoException): Error {
  return new Error(
    code === 'ENOENT'
      ? 'The program or its working folder was not found.'
      : `The program could not start (${code}).`,
  );
}

/** Cuts between words, as half of a secret would get past the redaction. */
function tailOf(text: string): string {
  return text.length > STDERR_TAIL ? text.slice(-STDERR_TAIL).replace(/^\S+(?=\s+\S)/, '') : text;
}

process.on('exit', () => running.forEach((child) => signalGroup(child, 'SIGKILL')));

/**
 * Runs a program, with no shell, in a process group of its own. The whole group ends when the
 * program does or `signal` aborts. A failure has the exit code and the end of stderr.
 */
export function runProcess(
  { program, args, cwd, env }: Invocation,
  signal: AbortSignal,
  onOutput: (chunk: Buffer) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    if (running.size >= MAX_COMMANDS)
      throw new Error(`The limit of ${MAX_COMMANDS} running commands is reached.`);
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, ...env },
      detached: process.platform !== 'win32',
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    // A program that did not start has no id, and may have no pipes.
    child.on('error', (error) => reject(startFailure(error)));
    if (child.pid === undefined) return;
    running.add(child);

    let stderr = '';
    let failure: unknown;
    let killTimer: NodeJS.Timeout | undefined;
    const kill = (): void => {
      signalGroup(child, 'SIGKILL');
      // A process that left the group may still hold the pipes.
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const end = (): void => {
      signalGroup(child, 'SIGTERM');
      killTimer ??= setTimeout(kill, GRACE);
    };
    onAbort(signal, end);
    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr = tailOf(stderr + text)));
    child.stdout.on('data', (chunk: Buffer) => {
      try {
        if (!failure) onOutput(chunk);
      } catch (error) {
        failure = error;
        end();
      }
    });
    child.on('exit', end);
    child.on('close', (code, ending) => {
      clearTimeout(killTimer);
      signalGroup(child, 'SIGKILL');
      signal.removeEventListener('abort', end);
      running.delete(child);
      const how = code === null ? `was ended by ${ending}` : `failed with exit code ${code}`;
      if (failure ?? code !== 0)
        reject(
          failure ?? new Error(`The command ${how}${stderr.trim() ? `: ${stderr.trim()}` : '.'}`),
        );
      else resolve();
    });
  });
}
