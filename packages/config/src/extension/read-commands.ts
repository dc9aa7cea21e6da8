import type { Setting } from '@nemo-web/settings';
import { readSettings } from '../check/fields.js';
import { LimitExceeded } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { childrenNamed, type Element } from '../document/element.js';
import { gather } from '../document/gather.js';
import { checkUses } from '../settings/check-uses.js';
import { DeclarationReader } from '../settings/read-declarations.js';
import type { Context } from '../settings/read-model.js';
import { SETTINGS_SCHEMAS } from '../settings/schemas.js';
import type { AppSpec, CommandSpec } from '../spec.js';
import { resolvePath } from '../text/paths.js';
import { positionOf } from '../text/source-file.js';
import { STORE_ROOTS } from '../values.js';
import { COMMAND_NAME, MOST_COMMANDS } from './limits.js';
import { preferencesOf } from './preferences.js';

async function readView(
  element: Element,
  src: string | undefined,
  { reporter, compiler }: Context,
): Promise<AppSpec | undefined> {
  const { files } = compiler;
  const from = positionOf(element.at).file;
  const file = src ? resolvePath(src, from) : from;
  const inline = element.children.filter(({ name }) => name !== 'argument');
  const elements = src ? await files.read(file!, element.at) : inline;
  if (!elements) return undefined;
  const document = await gather(elements, file, files, reporter);
  for (const { name, at } of [...document.settings.splice(0), ...document.commands.splice(0)]) {
    const message = `A command's view cannot declare \`${name}\`, so this is ignored.`;
    reporter.warn('unknown-element', message, at, 'declare it in the manifest');
  }
  return compiler.build(document, [...STORE_ROOTS, 'settings', 'preferences', 'arguments']);
}

async function readCommand(
  element: Element,
  schema: readonly Setting[],
  taken: string[],
  context: Context,
): Promise<CommandSpec | undefined> {
  const { evaluator, reporter } = context;
  const { src, enabled_by, ...values } = readSettings(
    evaluator.element(element),
    SETTINGS_SCHEMAS.command,
    reporter,
  ) as Partial<CommandSpec> & { src?: string; enabled_by?: string };
  const { name = '' } = values;
  if (!COMMAND_NAME.test(name) || taken.includes(name)) {
    const message = taken.includes(name)
      ? `The command \`${name}\` is declared twice.`
      : 'A command needs a `name` of letters, digits, `_` and `-`.';
    reporter.error('invalid-command', message, element.at);
    return undefined;
  }

  const command: CommandSpec = { ...values, name, arguments: [], at: positionOf(element.at) };
  const switches = schema.filter(({ type }) => type === 'boolean').map((setting) => setting.name);
  if (enabled_by && switches.includes(enabled_by)) {
    command.enabledBy = enabled_by;
  } else if (enabled_by) {
    const message = `No boolean setting is named \`${enabled_by}\`.`;
    reporter.warn('unknown-setting', message, element.at, suggest(enabled_by, switches));
  }
  const reader = new DeclarationReader(evaluator, reporter);
  for (const argument of childrenNamed(element, 'argument'))
    reader.add(argument, command.arguments);

  const view = element.error ? undefined : await readView(element, src, context);
  if (!view) {
    const message = `The view of \`${name}\` cannot be read.`;
    return {
      ...command,
      error: element.error ?? reporter.error('invalid-command', message, element.at),
    };
  }
  const preferences = [...preferencesOf(schema, name)].map(([own, each]) => ({
    ...each,
    name: own,
  }));
  checkUses(view, { settings: schema, preferences, arguments: command.arguments }, reporter);
  return { ...command, view };
}

/** Compiles each command's view as an app of its own, so that no two share ids or sources. */
export async function readCommands(
  elements: Element[],
  schema: readonly Setting[],
  context: Context,
): Promise<CommandSpec[]> {
  const excess = elements[MOST_COMMANDS];
  if (excess)
    throw new LimitExceeded(
      `There are more than the limit of ${MOST_COMMANDS} commands.`,
      excess.at,
    );
  const commands: CommandSpec[] = [];
  for (const element of elements) {
    const command = await readCommand(
      element,
      schema,
      commands.map(({ name }) => name),
      context,
    );
    if (command) commands.push(command);
  }
  return commands;
}
