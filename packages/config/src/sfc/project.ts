import type { Reporter } from '../diagnostics/reporter.js';
import type { SourceFile } from '../text/source-file.js';
import { isObject } from '../values.js';

export const PROJECT_FILE = 'nemo.toml';
export const LOCK_FILE = 'nemo.lock';

/** What desktop Nemo's `nemo.toml` says. Paths are relative to it. */
export interface Project {
  entry?: string;
  out?: string;
  /** The version of each package. */
  dependencies: Map<string, string>;
}

async function readToml(
  file: SourceFile,
  reporter: Reporter,
): Promise<Record<string, unknown> | undefined> {
  const { parse, TomlError } = await import('smol-toml');
  try {
    return parse(file.text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const linesBefore = file.text.split('\n').slice(0, error.line - 1);
    const offset = linesBefore.reduce((sum, { length }) => sum + length + 1, error.column - 1);
    const cause = error.message.split('\n')[0]!.replace('Invalid TOML document: ', '');
    reporter.error('toml-syntax', `This is not valid TOML: ${cause}.`, file.at(offset));
    return undefined;
  }
}

export async function readProject(
  file: SourceFile,
  reporter: Reporter,
): Promise<Project | undefined> {
  const root = await readToml(file, reporter);
  if (!root) return undefined;
  const textOf = (key: string, value: unknown): string | undefined => {
    if (value === undefined || typeof value === 'string') return value;
    reporter.error(
      'invalid-value',
      `\`${key}\` must be text in quotes.`,
      file.at(file.text.indexOf(key)),
    );
    return undefined;
  };
  const dependencies = new Map<string, string>();
  for (const [name, value] of Object.entries(
    isObject(root.dependencies) ? root.dependencies : {},
  )) {
    const version = textOf(name, value);
    if (version) dependencies.set(name, version);
  }
  return {
    entry: textOf('entry', root.entry),
    out: textOf('out', isObject(root.build) ? root.build.out : undefined),
    dependencies,
  };
}

/** The version of each package that a `nemo.lock` pins. */
export async function readLock(file: SourceFile, reporter: Reporter): Promise<Map<string, string>> {
  const pins = [(await readToml(file, reporter))?.package].flat().filter(isObject);
  return new Map(pins.map(({ module, version }) => [String(module), String(version)]));
}
