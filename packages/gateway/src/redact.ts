import { unescape } from 'node:querystring';
import type { ConnectionSpec, Expression, Json } from '@nemo-web/config';
import { isObject, isShallow, toText } from '@nemo-web/config/internal';
import { mapChildren } from '@nemo-web/config/internal/expressions';
import { basicLogin } from './drivers/fetch.js';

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
/** What credentials are sent with, and is no secret itself: an authentication scheme, a media type. */
const HARMLESS = /^((bearer|basic|token|digest|api-?key) ?|(application|text)\/[\w.+-]+)$/i;
const ADDRESS = /\b\d{1,3}(\.\d{1,3}){3}(:\d+)?\b|\[[\da-f:]+\]:\d+|::[\da-f:]+\b/gi;

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
}

/** The written texts that may end up in an expression's value. A key or a condition only chooses one. */
function textsGivenBy(expression: Expression): string[] {
  switch (expression.kind) {
    case 'literal':
      return textsIn(expression.value);
    case 'index':
      return textsGivenBy(expression.target);
    case 'conditional':
      return [expression.yes, expression.no].flatMap(textsGivenBy);
    case 'object':
      return expression.items.filter((_, index) => index % 2 === 1).flatMap(textsGivenBy);
    default: {
      const texts: string[] = [];
      mapChildren(expression, (child) => (texts.push(...textsGivenBy(child)), child));
      return texts;
    }
  }
}

/** A dashboard's options are templates, so a secret in one may be a global that it names. */
function globalsNamedIn(texts: string[], scope: Json | undefined): string[] {
  if (!isObject(scope) || !isObject(scope.globals)) return [];
  const tags = texts.flatMap((text) => text.match(/\{\{[^{}]*/g) ?? []);
  const names = new Set(tags.flatMap((tag) => tag.split(/\W+/)));
  return Object.entries(scope.globals).flatMap(([name, value]) =>
    names.has(name) ? textsIn(value) : [],
  );
}

function secretsOf({ options, computed }: ConnectionSpec): string[] {
  return SECRET_OPTIONS.flatMap((name) => {
    if (computed?.[name]) return textsGivenBy(computed[name]);
    const texts = textsIn(options[name]);
    const globals = globalsNamedIn(texts, options.scope);
    // Elsewhere than in a header, a global is as often an everyday word, such as a namespace.
    return [...texts, ...globals.filter((text) => name === 'headers' || URL.canParse(text))];
  });
}

/** The values of a query, as they are sent and as a server reads them. */
const valuesIn = (query: string): string[] => [
  ...new URLSearchParams(query).values(),
  ...(query.match(/(?<==)[^&]+/g) ?? []),
];

/** A secret, and each piece or form of it that a client or a server may quote. */
function partsOf(text: string): string[] {
  const servers = text.split(/\s*,\s*(?=\w+:\/\/)/);
  if (servers.length > 1) return [text, ...servers.flatMap(partsOf)];
  // What follows a live value in a URL is no URL, but may be the rest of its query.
  if (/^[^\s:]*[?&][^\s=]+=/.test(text)) return [text, ...valuesIn(text.replace(/^[^?&]*/, ''))];
  if (!URL.canParse(text)) return [text, ...(/^\w+ (\S+)$/.exec(text)?.slice(1) ?? [])];
  const url = new URL(text);
  const { host, hostname, username, password, pathname, search } = url;
  // The path of a webhook or a bot is its key.
  const encoded = [username, password, pathname].flatMap((part) => [part, unescape(part)]);
  return [text, host, hostname, ...encoded, basicLogin(url), ...valuesIn(search)];
}

/** Makes the function that hides these connections' hosts and credentials, and these other values. */
export function createRedactor(
  connections: readonly ConnectionSpec[],
  others: readonly string[],
): (text: string) => string {
  const written = connections
    .flatMap(secretsOf)
    .flatMap(partsOf)
    .filter((text) => !HARMLESS.test(text));
  const secrets = [...new Set([...written, ...others])]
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
