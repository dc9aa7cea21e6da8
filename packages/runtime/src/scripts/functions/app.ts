/* The functions that reach the app: data, components, navigation, the theme and messages. */
import type { Json } from '@nemo-web/config';
import { readRoundness, toText } from '@nemo-web/config/internal';
import type { Definitions, Dict, Value } from '@nemo-web/script';
import { spend } from '@nemo-web/script/internal';
import { routerElement } from '../../view/routing.js';
import { Refusal, type AppAccess, type LogLevel, type Marked } from '../app-access.js';
import { floatsIn, toPlain, toValue } from '../values.js';

/** What a call counts for against a script's limit, so that a loop of them ends promptly. */
const STEPS = { write: 400, log: 15_000, create: 4000, announce: 200_000 };

const LEVELS = new Map<string, 'success' | 'warning' | 'error'>([
  ['success', 'success'],
  ['warn', 'warning'],
  ['warning', 'warning'],
  ['error', 'error'],
  ['danger', 'error'],
]);

const marked = (value: Value): Marked => [toPlain(value), floatsIn(value)];

export function log(access: AppAccess, level: LogLevel, message: string): void {
  spend(STEPS.log + message.length);
  access.log(level, 'script', message);
}

/** A refusal is a warning on the page, which costs as much as a line in the log. */
function attempt<Result>(access: AppAccess, act: () => Result): Result | undefined {
  let isDone = false;
  const result = access.attempt(() => {
    const value = act();
    isDone = true;
    return value;
  });
  if (!isDone) spend(STEPS.log);
  return result;
}

function dataAndComponents(access: AppAccess): Definitions {
  const set = (id: string, property: string, value: Value): void => {
    spend(STEPS.write);
    attempt(access, () => access.setProperty(id, property, marked(value)));
  };
  const create = (parent: string, type: string, properties: Dict, id?: string): string => {
    spend(STEPS.create);
    return attempt(access, () => access.create(parent, type, toPlain(properties), id)) ?? '';
  };
  const wording = (wanted: 'text' | 'label'): Definitions => ({
    [`get_component_${wanted}(string)`]: (id: string) =>
      toText(access.getProperty(id, access.wordingOf(id, wanted))[0] ?? ''),
    [`set_component_${wanted}(string, string)`]: (id: string, text: string) =>
      set(id, access.wordingOf(id, wanted), text),
  });

  return {
    'get_data(string)': (path: string) => toValue(...access.getData(path)),
    'set_data(string, any)': (path: string, value: Value) => {
      spend(STEPS.write);
      attempt(access, () => access.setData(path, marked(value)));
    },
    'get_config(string)': (path: string) => toValue(access.getConfig(path)),
    'get_component_property(string, string)': (id: string, property: string) =>
      toValue(...access.getProperty(id, property)),
    'set_component_property(string, string, any)': set,
    ...wording('text'),
    ...wording('label'),
    'show_component(string)': (id: string) => set(id, 'visible', true),
    'hide_component(string)': (id: string) => set(id, 'visible', false),
    'enable_component(string)': (id: string) => set(id, 'disabled', false),
    'disable_component(string)': (id: string) => set(id, 'disabled', true),
    'create_component(string, string, map)': create,
    'create_component_with_id(string, string, string, map)': (
      parent: string,
      id: string,
      type: string,
      properties: Dict,
    ) => void create(parent, type, properties, id),
    'update_component(string, map)': (id: string, properties: Dict) => {
      for (const [key, value] of properties.pairs()) if (key !== 'handlers') set(id, key, value);
    },
    'remove_component(string)': (id: string) => attempt(access, () => access.remove(id)),
  };
}

function navigation(access: AppAccess): Definitions {
  const router = (id?: string): ReturnType<typeof routerElement> => {
    spend(STEPS.announce);
    const element = routerElement(access.app.view, id);
    if (!element) access.warn(id ? `No router has the id \`${id}\`.` : 'The app has no router.');
    return element;
  };
  return {
    'navigate(string)': (path: string) => router()?.navigate(path),
    'navigate(string, string)': (id: string, path: string) => router(id)?.navigate(path),
    'back()': () => router()?.back(),
    'back(string)': (id: string) => router(id)?.back(),
    'forward()': () => router()?.forward(),
    'forward(string)': (id: string) => router(id)?.forward(),
  };
}

function surroundings(access: AppAccess): Definitions {
  const { app } = access;
  /** The script goes on at once. What fails later is a warning. */
  const inBackground = (steps: number, work: () => unknown): void => {
    spend(steps);
    (async () => work())().catch((error: Error) => access.warn(error.message));
  };
  const notify = (message: string, level = 'info'): void =>
    inBackground(STEPS.announce, async () => {
      const { showToast } = await import('@nemo-web/components/toast');
      showToast(app.host.shadowRoot!, { message, variant: LEVELS.get(level) ?? 'info' });
    });
  const setRoundness = (value: string | number): void =>
    inBackground(STEPS.announce, () => {
      const roundness = readRoundness(value);
      if (roundness === undefined) throw new Refusal(`\`${value}\` is not a roundness.`);
      return app.theming.choose({ roundness });
    });
  const expectDeclared = (kind: 'source' | 'sink', name: string): void => {
    const isDeclared = app.spec?.[`${kind}s`].some((connection) => connection.name === name);
    if (!isDeclared) throw new Refusal(`No ${kind} is named \`${name}\`.`);
  };

  return {
    'notify(string)': notify,
    'notify(string, string)': notify,
    'set_roundness(string)': setRoundness,
    'set_roundness(number)': setRoundness,
    'set_theme(string)': (name: string) =>
      inBackground(STEPS.announce, () =>
        app.theming.choose(name === 'light' || name === 'dark' ? { mode: name } : { name }),
      ),
    'refresh(string)': (name: string) =>
      inBackground(STEPS.announce, () => {
        expectDeclared('source', name);
        app.sources?.refresh(name);
      }),
    'publish(string, any)': (name: string, value: Value) => {
      const plain = toPlain(value) as Json;
      inBackground(STEPS.create, () => {
        expectDeclared('sink', name);
        return app.sources?.publish(name, plain);
      });
    },
  };
}

export function appFunctions(access: AppAccess): Definitions {
  const logs = (['debug', 'info', 'warn', 'error'] as const).map((level) => [
    `log_${level}(string)`,
    (message: string) => log(access, level, message),
  ]);
  return {
    ...dataAndComponents(access),
    ...navigation(access),
    ...surroundings(access),
    ...(Object.fromEntries(logs) as Definitions),
  };
}
