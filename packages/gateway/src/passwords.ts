import type { AppSpec, ConnectionSpec } from '@nemo-web/config';
import { readPath } from '@nemo-web/config/internal';
import { inputPaths, type Inputs } from '@nemo-web/sources/internal/computed';
import { HIDDEN } from './redact.js';

/** Every path of the store at which a view of this app may find a password. */
function passwordPaths({ settings, commands = [] }: AppSpec): string[][] {
  const declared = [...(settings?.schema ?? []), ...commands.flatMap((each) => each.arguments)];
  return declared
    .filter(({ type }) => type === 'password')
    .flatMap(({ name }) => [
      `settings.${name}`,
      `arguments.${name}`,
      `preferences.${name.replace(/^.*?\//, '')}`,
    ])
    .map((path) => path.split('.'));
}

/** A failure's message without the passwords that a viewer sent, which a command or a server may quote. */
export function withoutPasswords(
  message: string,
  app: AppSpec | undefined,
  connection: ConnectionSpec,
  inputs: Inputs,
): string {
  const secretPaths = app ? passwordPaths(app) : [];
  const passwords = inputPaths(connection).flatMap((path, index) => {
    // A dashboard sends each value in a list of one.
    const value = connection.options.scope ? readPath(inputs[index], ['0']) : inputs[index];
    return secretPaths
      .filter((secret) => path.every((key, depth) => key === secret[depth]))
      .map((secret) => readPath(value, secret.slice(path.length)));
  });
  return passwords
    .flatMap((password) => (typeof password === 'string' && password.trim()) || [])
    .sort((a, b) => b.length - a.length)
    .reduce((hidden, password) => hidden.replaceAll(password, HIDDEN), message);
}
