import { own } from '@nemo-web/config';
import {
  schemaWord,
  wordsFor,
  type SchemaNode,
  type Suggestions,
  type Vocabulary,
} from './vocabulary.js';

const KEY_LINE = /^([ -]*)([\w-]+):/;

/** The keys that lead to a line of this indent. */
function pathAt(lines: string[], indent: number): string[] {
  const path: string[] = [];
  for (const line of lines.toReversed()) {
    const [, lead, key] = KEY_LINE.exec(line) ?? [];
    if (!key || lead!.length >= indent) continue;
    path.unshift(key);
    indent = lead!.length;
  }
  return path;
}

/** The schema of the map that stands here, or that is the item of the list which does. */
function mapOf(
  schema: SchemaNode | undefined,
  { definitions }: Vocabulary,
): SchemaNode | undefined {
  for (;;) {
    const inner = schema?.$ref
      ? definitions[schema.$ref.split('/').at(-1)!]
      : (schema?.then ?? schema?.items ?? schema?.anyOf?.[0]);
    if (!inner) return schema;
    schema = inner;
  }
}

export function suggestYaml(before: string, vocabulary: Vocabulary): Suggestions | undefined {
  const lines = before.split('\n');
  const [, lead, key, value] = /^([ -]*)(\w*)(?::\s+(\w*))?$/.exec(lines.pop()!) ?? [];
  if (key === undefined) return undefined;

  let schema = vocabulary.definitions.dashboard;
  for (const step of pathAt(lines, lead!.length)) {
    const others = schema?.additionalProperties;
    schema = mapOf(
      own(schema?.properties, step) ?? (typeof others === 'object' ? others : undefined),
      vocabulary,
    );
  }
  const words = Object.entries(schema?.properties ?? {}).map(([name, member]) =>
    schemaWord(name, member),
  );
  if (value !== undefined) {
    return { typed: value, words: wordsFor(words.find(({ name }) => name === key)?.values) };
  }
  return { typed: key, words: words.map((word) => ({ ...word, insert: `${word.name}: ` })) };
}
