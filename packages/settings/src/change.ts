import { withMember } from './edit.js';
import { FILE_VERSION, parseFile, readLayer, refusalOf, VERSION_KEY } from './file.js';
import type { Problem } from './file.js';
import type { LayerName, Setting, SettingValue } from './model.js';

/** One setting's new value, with none to unset it; or a whole new text in place of `base`. */
export type Change = { name: string; value?: SettingValue } | { text: string; base: string };

const located = ({ line, message }: Problem): string => `Line ${line}: ${message}`;

function checked(text: string): string {
  const { problem } = parseFile(text);
  if (problem) throw new Error(located(problem));
  return text;
}

const versioned = (text: string): string => checked(withMember(text, VERSION_KEY, FILE_VERSION));

/** A layer's text after a change, which may have come from anyone. Throws if it is refused. */
export function applyChange(
  text: string,
  change: Change,
  schema: readonly Setting[],
  layer: LayerName,
): string {
  const given = Object(change) as Record<string, unknown>;
  if (typeof given.text === 'string') {
    if (given.base !== text) throw new Error('The settings were changed elsewhere meanwhile.');
    const next = given.text.replace(/\r\n?/g, '\n');
    const problem = readLayer(next, schema, layer).problems.find(({ kind }) => kind !== 'unknown');
    if (problem) throw new Error(located(problem));
    return versioned(next);
  }

  const setting = schema.find(({ name }) => name === given.name);
  if (!setting) throw new Error('There is no such setting.');
  const refusal = given.value === undefined ? undefined : refusalOf(setting, layer, given.value);
  if (refusal) throw new Error(refusal);
  const { problem } = parseFile(text);
  if (problem) throw new Error(`The stored settings cannot be read, so they are left as they are.`);
  return checked(withMember(versioned(text), setting.name, given.value));
}
