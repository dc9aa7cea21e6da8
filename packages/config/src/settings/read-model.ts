import type { Reporter } from '../diagnostics/reporter.js';
import type { Files } from '../document/files.js';
import type { Document } from '../document/gather.js';
import type { Evaluator } from '../expand/evaluator.js';
import type { AppSpec } from '../spec.js';
import { checkUses } from './check-uses.js';
import { DeclarationReader } from './read-declarations.js';

/** The compile that a document's settings and commands are read in. */
export interface Context {
  evaluator: Evaluator;
  reporter: Reporter;
  compiler: {
    files: Files;
    build(document: Document, roots: readonly string[]): Promise<AppSpec>;
  };
}

/** Adds a document's settings and commands to its spec. */
export async function readModel(
  spec: AppSpec,
  { settings, commands }: Document,
  context: Context,
): Promise<void> {
  spec.settings = new DeclarationReader(context.evaluator, context.reporter).read(settings);
  const { schema } = spec.settings;
  checkUses(spec, { settings: schema }, context.reporter);
  if (commands.length === 0) return;
  const { readCommands } = await import('../extension/read-commands.js');
  spec.commands = await readCommands(commands, schema, context);
}
