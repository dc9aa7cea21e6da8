import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Diagnostic } from '@nemo-web/config';
import { parseProject, PROJECT_FILE } from '@nemo-web/config/internal/project';
import { hasErrors, printDiagnostics } from './terminal/diagnostics.js';
import { Failure } from './terminal/exit.js';

export interface Target {
  /** The config's path. It is absent if the project has an error. */
  file?: string;
  /** Where the project wants its build. */
  out?: string;
  diagnostics: Diagnostic[];
}

/** What a command's argument names: a config, or a `nemo.toml` or its folder, which names one. */
export async function findTarget(given: string): Promise<Target> {
  const path = basename(given) === PROJECT_FILE ? given : join(given, PROJECT_FILE);
  const bytes = await readFile(path).catch(() => undefined);
  if (!bytes) return { file: given, diagnostics: [] };
  const { project, diagnostics } = await parseProject(bytes, path);
  if (!project || hasErrors(diagnostics)) return { diagnostics };
  const inRoot = (name: string): string => join(dirname(path), name);
  // Desktop Nemo's default has been each of these.
  const { entry = existsSync(inRoot('app.nemo')) ? 'app.nemo' : 'app.xml', out = 'dist' } = project;
  return { file: inRoot(entry), out: inRoot(out), diagnostics };
}

/** The same, for a command that cannot go on without a config. */
export async function needTarget(given: string): Promise<{ file: string; out?: string }> {
  const { file, out, diagnostics } = await findTarget(given);
  printDiagnostics(diagnostics);
  if (file === undefined) throw new Failure();
  return { file, out };
}
