import { open, readdir } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import {
  compile,
  type CompileOptions,
  type CompileResult,
  type Diagnostic,
} from '@nemo-web/config';
import { LIMITS } from '@nemo-web/config/internal';

export interface CompiledFile extends CompileResult {
  /** The absolute paths of the files and folders that the compiler asked for. */
  files: string[];
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** Reads a file, but no further than one byte past `limit`. */
export async function readAtMost(path: string, limit: number): Promise<Uint8Array> {
  const file = await open(path);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file.createReadStream({ highWaterMark: 1 << 20 })) {
    chunks.push(chunk as Buffer);
    if ((size += (chunk as Buffer).length) > limit) break;
  }
  return Buffer.concat(chunks);
}

/** Compiles a config on disk. The result names files relative to the config's folder. */
export async function compileFile(
  path: string,
  options: Pick<CompileOptions, 'vars' | 'env' | 'format'> = {},
): Promise<CompiledFile> {
  const files: string[] = [];
  const reading =
    <T>(read: (absolute: string) => Promise<T>) =>
    async (name: string): Promise<T> => {
      const absolute = resolve(dirname(path), name);
      files.push(absolute);
      return read(absolute).catch((error: unknown) => Promise.reject(new Error(causeOf(error))));
    };
  const load = reading((absolute) => readAtMost(absolute, LIMITS.fileSize));
  const list = reading((absolute) => readdir(absolute));

  const file = basename(path);
  let input: Uint8Array;
  try {
    input = await load(file);
  } catch (error) {
    const message = `Cannot read ${file}: ${(error as Error).message}.`;
    return { diagnostics: [{ severity: 'error', code: 'missing-file', message, file }], files };
  }
  return { ...(await compile(input, { ...options, file, load, list })), files };
}

/** The same diagnostics with paths that start as `entry` does, as a terminal can open them. */
export function relativeToEntry(diagnostics: readonly Diagnostic[], entry: string): Diagnostic[] {
  return diagnostics.map((diagnostic) => {
    const { file } = diagnostic;
    if (file === undefined || isAbsolute(file)) return diagnostic;
    return { ...diagnostic, file: file === basename(entry) ? entry : join(dirname(entry), file) };
  });
}
