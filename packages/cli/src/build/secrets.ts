/* Everything in a static folder is public. These find what must not go into one. */
import type { ConnectionSpec, Diagnostic, Json } from '@nemo-web/config';
import { isObject, toText } from '@nemo-web/config/internal';
import type { Files } from './out-folder.js';

const SECRET_NAME =
  /(^|[-_])(pass(word|wd|phrase)?|secret|token|authorization|cookie|credentials?|(api|access|private)[-_]?key)$/i;
const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY-----(\s|\\n|\\r)+[\w+/:-]/;
/** What a dashboard's template puts in is in its `scope`, and is found there. `null` is an unset value. */
const ONLY_PLACEHOLDER = /^((bearer|basic|token)\s+)?(\{\{.*\}\}|null)?$/i;
/** Shorter values are in too many innocent files. */
const SHORTEST_SECRET = 8;

const isSecretName = (name: string): boolean =>
  SECRET_NAME.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, '_'));

/** The name of the first member, at any depth, that is a credential or a URL with one. */
export function credentialIn(value: Json | undefined, name = ''): string | undefined {
  if (isObject(value) || Array.isArray(value)) {
    const members = Object.entries(value as Record<string, Json>);
    return members.map(([key, member]) => credentialIn(member, key)).find(Boolean);
  }
  const text = typeof value === 'boolean' ? '' : toText(value);
  if (isSecretName(name) && !ONLY_PLACEHOLDER.test(text)) return name;
  const parameters = [...text.matchAll(/[?&]([\w-]+)=(?!null\b)[^&{]/g)].map(
    ([, parameter]) => parameter!,
  );
  return /\/\/[^/\s:@]*:(?!\{\{)[^/\s@]+@/.test(text) ? name : parameters.find(isSecretName);
}

/** The written parts of an option that also depends on live data. */
function literalsOf(expression: unknown): Json {
  if (!isObject(expression)) return '';
  if (expression.kind === 'literal') return expression.value ?? '';
  const items = Array.isArray(expression.items) ? expression.items.map(literalsOf) : [];
  if (expression.kind === 'object') {
    const keys = items.filter((_, index) => index % 2 === 0);
    return Object.fromEntries(keys.map((key, index) => [toText(key), items[index * 2 + 1]!]));
  }
  // `Bearer ${data.token}` holds no credential of its own.
  if (expression.kind === 'template') return items.map((item) => toText(item) || '{{}}').join('');
  return expression.kind === 'conditional' ? [expression.yes, expression.no].map(literalsOf) : '';
}

/** A copy in which these values, which the author has made public, are no longer seen. */
export function withPlaceholders<T>(value: T, exposed: string[]): T {
  const spellings = exposed.flatMap((text) => [text, encodeURIComponent(text)]);
  return JSON.parse(JSON.stringify(value), (key, item: unknown) =>
    typeof item === 'string' && !/^(kind|name|type|file)$/.test(key)
      ? spellings.reduce((text, spelling) => text.replaceAll(spelling, '{{}}'), item)
      : item,
  ) as T;
}

const refusal = (message: string, hint: string): Diagnostic => ({
  severity: 'error',
  code: 'secret-in-output',
  message,
  hint,
});

export function checkConnection({
  name,
  options,
  computed = {},
  at,
}: ConnectionSpec): Diagnostic[] {
  const written = Object.entries(computed).map(([option, value]) => [option, literalsOf(value)]);
  const found = credentialIn({ ...options, ...Object.fromEntries(written) });
  if (!found) return [];
  const message = `\`${name}\` has a credential in \`${found}\`, which anyone could read in the output.`;
  const hint = `run it in a gateway (--gateway URL), or if it is meant to be public, pass --expose ${name}`;
  return [{ ...refusal(message, hint), ...at }];
}

export function checkVariable(name: string, value: Json): Diagnostic[] {
  if (!credentialIn(value, name)) return [];
  const message = `The value of \`${name}\` looks like a credential, which anyone could read in the output.`;
  return [refusal(message, `if it is meant to be public, pass --expose ${name}`)];
}

export function refuseEnv(name: string): Diagnostic {
  const message = `The environment value ${name} would be written into the output, where anyone can read it.`;
  return refusal(message, `if it is no secret, pass --expose-env ${name}`);
}

export const refuseFile = (path: string, secret: string): Diagnostic =>
  refusal(`${path} would hold ${secret}.`, 'take it out of that file');

/** Looks through what is about to be written for private keys and for these values. */
export function checkFiles(files: Files, hiddenEnv: readonly string[]): Diagnostic[] {
  const secrets = hiddenEnv.filter(
    (name) => isSecretName(name) && (process.env[name]?.length ?? 0) >= SHORTEST_SECRET,
  );
  return [...files].flatMap(([path, content]) => {
    const text = Buffer.from(content).toString();
    const name = secrets.find((secret) => text.includes(process.env[secret]!));
    const found = PRIVATE_KEY.test(text) ? 'a private key' : name && `the value of ${name}`;
    return found ? refuseFile(path, found) : [];
  });
}
