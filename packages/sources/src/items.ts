import type { Json } from '@nemo-web/config';
import { compile, type JSONValue } from 'json-p3';

/**
 * Picks part of each message with an RFC 9535 JSONPath, whose leading `$.` may be left out. A
 * path to one place gives that value, and any other path the list of its matches.
 */
export function selector(path: string): (value: Json) => Json {
  let query: ReturnType<typeof compile>;
  try {
    query = compile(
      path
        .trim()
        .replace(/^(?![$[])\.?/, '$.')
        .replace(/^\[/, '$['),
    );
  } catch (error) {
    throw new Error(`\`items\` is no JSONPath: ${(error as Error).message}`, { cause: error });
  }
  const isSingular = query.singularQuery();
  return (value) => {
    const matches = query.query(value as JSONValue).values() as Json[];
    return isSingular ? (matches[0] ?? null) : matches;
  };
}
