import { isObject, toText } from '@nemo-web/config/internal';
import { Dict, type Definitions } from '@nemo-web/script';
import type { AppSettings } from '../../app/settings.js';

/** Registered with or without the `system` feature, as its message is the help that is needed. */
export const commandFunctions: Definitions = {
  'cmd(any)': () => {
    throw new Error(
      'A script cannot run commands. Declare a source of type "command" and read its data.',
    );
  },
};

function readEnv(env: AppSettings['env']): [string, string][] {
  try {
    const given: unknown = typeof env === 'string' ? JSON.parse(env) : env;
    return isObject(given)
      ? Object.entries(given).map(([name, value]) => [name, toText(value)])
      : [];
  } catch {
    // Loading the config has reported this already.
    return [];
  }
}

/** The variables are the app's `env` and nothing more. What a script sets, only scripts see. */
export function environmentFunctions(env: AppSettings['env']): Definitions {
  const variables = new Map(readEnv(env));
  return {
    'env(string)': (name: string) => variables.get(name) ?? '',
    'envs()': () => Dict.from(variables),
    'set_env(string, string)': (name: string, value: string) => void variables.set(name, value),
  };
}
