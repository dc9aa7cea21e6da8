import type { ConnectionSpec, Json } from '@nemo-web/config';
import { isObject, isShallow, toText } from '@nemo-web/config/internal';

export const HIDDEN = '[hidden]';
/** Shorter texts are in too many innocent words. */
const SHORTEST_SECRET = 4;
const SECRET_OPTIONS = [
  'url',
  'host',
  'username',
  'password',
  'token',
  'headers',
  'env',
  'path',
  'private_key',
];
const ADDRESS = /\b\d{1,3}(\.\d{1,3}){3}(:\d+)?\b|\[[\da-f:]+\]:\d+|::[\da-f:]+\b/gi;

/** Every text in a value, or in an expression's tree. */
function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (isObject(value) && 'kind' in value)
    return textsIn(
      value.kind === 'literal'
        ? value.value
        : Object.values(value).filter((part) => typeof part === 'object'),
    );
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
}

function partsOf(text: string): string[] {
  if (!URL.canParse(text)) return [text, ...(/^\w+ (\S+)$/.exec(text)?.slice(1) ?? [])];
  const { host, hostname, username, password, searchParams } = new URL(text);
  return [text, host, hostname, username, password, ...searchParams.values()];
}

/** Makes the function that hides these connections' hosts and credentials, and these other values. */
export function createRedactor(
  connections: readonly ConnectionSpec[],
  others: readonly string[],
): (text: string) => string {
  const written = connections.flatMap(({ options, computed }) =>
    SECRET_OPTIONS.flatMap((name) => textsIn(options[name] ?? computed?.[name])),
  );
  const secrets = [...new Set([...written.flatMap(partsOf), ...others])]
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length);
  return (text) =>
    secrets
      .reduce((hidden, secret) => hidden.replaceAll(secret, HIDDEN), text)
      .replace(ADDRESS, HIDDEN)
      .replace(/(?<=\[hidden\]):\d+/g, '');
}

/** A value with each of its texts redacted. Nothing, if it is nested too deeply to walk. */
export function redactValue(
  value: Json | undefined,
  redact: (text: string) => string,
): Json | undefined {
  if (value === undefined || !isShallow(value)) return undefined;
  return JSON.parse(JSON.stringify(value), (_key, item: unknown) =>
    typeof item === 'string' ? redact(item) : item,
  ) as Json;
}

/** Whether any text in `value` went into one of these connections. */
export function isUsedBy(connections: readonly ConnectionSpec[], value: Json): boolean {
  const all = JSON.stringify(connections.map(({ options, computed }) => [options, computed]));
  const texts = typeof value === 'object' ? textsIn(value) : [toText(value)];
  return texts.some((text) => text !== '' && all.includes(JSON.stringify(text).slice(1, -1)));
}
