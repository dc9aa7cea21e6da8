/* Runs a WebAssembly component of world `nemo-plugin`, as jco has transpiled it. */
import { toText } from '@nemo-web/config/internal';
import { Refusal, type AppAccess, type LogLevel, type Marked } from '../scripts/app-access.js';
import type { Plugin, PluginContext } from './types.js';
import { wasiInterface } from './wasi.js';

type PluginValue =
  | { tag: 'null' }
  | { tag: 'bool-val'; val: boolean }
  | { tag: 'integer-val'; val: bigint }
  | { tag: 'float-val'; val: number }
  | { tag: 'string-val' | 'json-val'; val: string };

interface Exports {
  getManifest(): { id: string; version: string; description: string };
  init(): void;
  tick(): bigint;
}

/** What `jco transpile --instantiation async` exports. */
export type Instantiate = (
  compileCore: (path: string) => Promise<WebAssembly.Module>,
  imports: object,
) => Promise<Partial<Exports>>;

function fromGuest(value: PluginValue): Marked {
  if (value.tag === 'null') return [null];
  if (value.tag === 'float-val') return [value.val, true];
  if (value.tag === 'integer-val') {
    return [Number.isSafeInteger(Number(value.val)) ? Number(value.val) : value.val];
  }
  try {
    return [value.tag === 'json-val' ? JSON.parse(value.val) : value.val];
  } catch {
    return [null];
  }
}

function toGuest([value, marks]: Marked): PluginValue | undefined {
  if (value === undefined) return undefined;
  if (value === null) return { tag: 'null' };
  if (typeof value === 'boolean') return { tag: 'bool-val', val: value };
  if (typeof value === 'bigint' || (Number.isSafeInteger(value) && marks !== true)) {
    return { tag: 'integer-val', val: BigInt(value as number) };
  }
  if (typeof value === 'number') return { tag: 'float-val', val: value };
  return { tag: typeof value === 'string' ? 'string-val' : 'json-val', val: toText(value) };
}

/** jco gives the guest an error's `payload` as the failure of a `result`. */
function asResult<Result>(act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw error instanceof Refusal ? Object.assign(error, { payload: error.message }) : error;
  }
}

function hostApi(access: AppAccess, context: () => PluginContext | undefined): object {
  const plain = (value: PluginValue): unknown => fromGuest(value)[0];
  return {
    getData: (path: string) => toGuest(access.getData(path)),
    setData: (path: string, value: PluginValue) =>
      asResult(() => access.setData(path, fromGuest(value))),
    getConfig: (path: string) => toGuest([access.getConfig(path)]),
    emitEvent: (type: string, payload: PluginValue) =>
      context()?.emit_event(type, plain(payload) as null),
    log: (level: LogLevel, message: string) => context()?.log(level, message),
    getComponentProperty: (id: string, name: string) => toGuest(access.getProperty(id, name)),
    setComponentProperty: (id: string, name: string, value: PluginValue) =>
      asResult(() => access.setProperty(id, name, fromGuest(value))),
    createComponent: (parent: string, type: string, properties: PluginValue) =>
      asResult(() => access.create(parent, type, plain(properties))),
    createComponentWithId: (parent: string, id: string, type: string, properties: PluginValue) =>
      void asResult(() => access.create(parent, type, plain(properties), id)),
    updateComponent: (id: string, properties: PluginValue) =>
      asResult(() => access.update(id, plain(properties))),
    removeComponent: (id: string) => asResult(() => access.remove(id)),
  };
}

export async function wasmPlugin(
  instantiate: Instantiate,
  url: string,
  access: AppAccess,
): Promise<Plugin> {
  let context: PluginContext | undefined;
  const api = hostApi(access, () => context);
  const imports = new Proxy(
    {},
    {
      get: (_, name: string) =>
        name.startsWith('nemo:plugin/host-api') ? api : wasiInterface(name.split('@')[0]!),
    },
  );
  const compileCore = async (path: string): Promise<WebAssembly.Module> =>
    WebAssembly.compile((await access.app.network.load(new URL(path, url).href)) as BufferSource);

  const { getManifest, init, tick } = await instantiate(compileCore, imports);
  if (!getManifest || !init || !tick) throw new Error('it is not a component of world nemo-plugin');
  const { id, version, description } = getManifest();
  return {
    manifest: { name: id, version, description },
    init(given) {
      context = given;
      init();
    },
    tick: () => Number(tick()),
  };
}
