import { existsSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { JsonObject } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';
import { headersOf } from '@nemo-web/sources/internal/http';
import type { Invocation } from './process.js';

/**
 * A dashboard's commands run where `nemo` was started, as they do in a terminal, unless their own
 * text names a file that is only beside the config.
 */
function startFolder(written: readonly string[], folder: string): string {
  const isOnlyBeside = (word: string): boolean =>
    !isAbsolute(word) && existsSync(resolve(folder, word)) && !existsSync(word);
  return written.some(isOnlyBeside) ? folder : process.cwd();
}

/** The invocation of a command whose templates have been rendered into `words`. */
export function renderedInvocation(options: JsonObject, folder: string): Invocation {
  const cwd = resolve(
    startFolder(options.written as string[], folder),
    toText(options.working_dir),
  );
  const whole = options.whole as { command: string; args: string[] } | null;
  const isOnePath = whole && /[\\/]/.test(whole.command) && existsSync(resolve(cwd, whole.command));
  const [program = '', ...args] = isOnePath
    ? [whole.command, ...whole.args]
    : (options.words as string[]);
  return {
    program: options.is_script ? resolve(cwd, program) : program,
    args,
    cwd,
    env: { NEMO_START_FOLDER: process.cwd(), ...headersOf(options.env) },
  };
}
