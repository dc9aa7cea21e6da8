import { getNodeValue, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { faultOf, mayHold, type LayerName, type Setting, type SettingValue } from './model.js';

export const VERSION_KEY = '$version';
export const FILE_VERSION = 1;
/** Characters in one file. Two of them, the old and the new, fit one message to a gateway. */
export const MAX_FILE_SIZE = 50_000;

export interface Problem {
  /** `unreadable` costs the whole file, `invalid` one value, and `unknown` nothing. */
  kind: 'unreadable' | 'invalid' | 'unknown';
  message: string;
  line: number;
  column: number;
}

export interface LayerContent {
  /** The values that fit their settings. */
  values: Map<string, SettingValue>;
  problems: Problem[];
}

function problemAt(kind: Problem['kind'], message: string, text: string, offset = 0): Problem {
  const lines = text.slice(0, offset).split('\n');
  return { kind, message, line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** The key and the value of each member of an object. */
export function membersOf(object: Node | undefined): [key: Node, value: Node][] {
  return (object?.children ?? []).map(({ children }) => children as [Node, Node]);
}

/** A file's object, or why it has none. One that holds only comments has neither. */
export function parseFile(text: string): { root?: Node; problem?: Problem } {
  const refuse = (message: string, offset?: number): { problem: Problem } => ({
    problem: problemAt('unreadable', message, text, offset),
  });
  if (text.length > MAX_FILE_SIZE)
    return refuse(`The settings are longer than the limit of ${MAX_FILE_SIZE} characters.`);
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    // The parser recurses, and engines disagree on what a full stack throws.
    return refuse('The settings are nested too deeply.');
  }
  const [first] = errors;
  if (first) {
    const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
    return refuse(`This is not valid JSON: ${cause.toLowerCase()}.`, first.offset);
  }
  if (root && root.type !== 'object')
    return refuse('The settings must be one object.', root.offset);
  const [, version] = membersOf(root).findLast(([key]) => key.value === VERSION_KEY) ?? [];
  if (!version || version.value === FILE_VERSION) return { root };
  return refuse(
    version.value > FILE_VERSION
      ? 'These settings were written by a newer release.'
      : `\`${VERSION_KEY}\` must be the number ${FILE_VERSION}.`,
    version.offset,
  );
}

/** Why a layer may not hold this value, as a sentence. With no value, why it may hold none. */
export function refusalOf(setting: Setting, layer: LayerName, value: unknown): string | undefined {
  const { name, type, scope } = setting;
  if (type === 'password') return `\`${name}\` is a password, which is never stored.`;
  if (!mayHold(layer, setting)) return `\`${name}\` can be set only in the ${scope} layer.`;
  const fault = faultOf(setting, value);
  return fault && `\`${name}\` ${fault}.`;
}

/** No setting takes an object or a nested list, so what is inside one is not read. */
function valueOf(node: Node): unknown {
  const isFlat = node.type !== 'object' && !node.children?.some(({ children }) => children);
  return isFlat ? getNodeValue(node) : {};
}

function unknownKey(name: string, schema: readonly Setting[]): string {
  const inside = schema.find((setting) => setting.name.startsWith(`${name}.`));
  const hint = inside ? ` Write a name with its dots as one key: "${inside.name}".` : '';
  return `No setting is named \`${name}\`.${hint}`;
}

/** Reads a layer's text: JSON with comments and trailing commas. It never throws. */
export function readLayer(
  text: string,
  schema: readonly Setting[],
  layer: LayerName,
): LayerContent {
  const { root, problem } = parseFile(text);
  const content: LayerContent = { values: new Map(), problems: problem ? [problem] : [] };
  for (const [key, node] of membersOf(root)) {
    const name = key.value as string;
    const setting = schema.find((each) => each.name === name);
    if (!setting) {
      if (!name.startsWith('$'))
        content.problems.push(problemAt('unknown', unknownKey(name, schema), text, key.offset));
      continue;
    }
    const value = valueOf(node);
    const refusal = refusalOf(setting, layer, value);
    if (refusal) content.problems.push(problemAt('invalid', refusal, text, node.offset));
    else content.values.set(name, value as SettingValue);
  }
  return content;
}
