import { applyChange, type Change } from './change.js';
import { readLayer, type LayerContent } from './file.js';
import { StoredLayer, type Layer } from './layer.js';
import { faultOf, type LayerName, type Setting, type SettingValue } from './model.js';

/** A setting's value, and the layer that it comes from. */
export interface Resolved {
  value: SettingValue | undefined;
  layer: LayerName | 'default';
}

/** Values by dotted name, as nested objects. */
export function nest(values: Iterable<[string, unknown]>): Record<string, unknown> {
  const root: Record<string, unknown> = {};
  const own = { enumerable: true, writable: true, configurable: true };
  for (const [name, value] of values) {
    if (value === undefined) continue;
    name.split('.').reduce((parent, key, depth, keys) => {
      // A plain assignment would take `__proto__` for the prototype.
      if (!Object.hasOwn(parent, key) || typeof parent[key] !== 'object' || !parent[key])
        Object.defineProperty(parent, key, { ...own, value: {} });
      if (depth === keys.length - 1) parent[key] = value;
      return parent[key] as Record<string, unknown>;
    }, root);
  }
  return root;
}

/** A schema and its layers: the defaults, under the user's values, under the project's. */
export class Settings {
  #schema: readonly Setting[] = [];
  #layers: { user: Layer; project?: Layer } = { user: new StoredLayer() };
  /** They are in no layer's text, so nothing can store them. */
  readonly #passwords = new Map<string, SettingValue>();
  readonly #read = new Map<LayerName, LayerContent & { text: string }>();
  readonly #listeners = new Set<() => void>();

  get schema(): readonly Setting[] {
    return this.#schema;
  }

  get layers(): { readonly user: Layer; readonly project?: Layer } {
    return this.#layers;
  }

  /** Every value, nested by the dots in its name. */
  get values(): Record<string, unknown> {
    return nest(this.schema.map((setting) => [setting.name, this.resolve(setting).value]));
  }

  /** Takes a schema and its layers, and follows those until `signal` aborts. */
  use(schema: readonly Setting[], layers: Settings['layers'], signal?: AbortSignal): void {
    this.#schema = schema;
    this.#layers = layers;
    this.#read.clear();
    for (const name of this.#passwords.keys()) {
      const isKept = schema.some((setting) => setting.name === name && setting.type === 'password');
      if (!isKept) this.#passwords.delete(name);
    }
    if (signal)
      for (const layer of Object.values(layers)) layer?.watch?.(() => this.#announce(), signal);
    this.#announce();
  }

  subscribe(listener: () => void, signal: AbortSignal): void {
    if (signal.aborted) return;
    this.#listeners.add(listener);
    signal.addEventListener('abort', () => this.#listeners.delete(listener));
  }

  contentOf(layer: LayerName): LayerContent {
    const text = this.layers[layer]?.text ?? '';
    if (this.#read.get(layer)?.text !== text)
      this.#read.set(layer, { text, ...readLayer(text, this.schema, layer) });
    return this.#read.get(layer)!;
  }

  /** The value in force, or the one that would be if `top` were the highest layer. */
  resolve(setting: Setting, top: LayerName = 'project'): Resolved {
    const { name, type } = setting;
    if (type === 'password' && this.#passwords.has(name))
      return { value: this.#passwords.get(name), layer: 'user' };
    for (const layer of top === 'project' ? (['project', 'user'] as const) : [top]) {
      const { values } = this.contentOf(layer);
      if (values.has(name)) return { value: values.get(name), layer };
    }
    return { value: setting.default, layer: 'default' };
  }

  /** Changes a layer. Rejects, with a sentence for the user, if the change is refused. */
  async change(name: LayerName, change: Change): Promise<void> {
    const layer = this.layers[name];
    if (!layer || layer.isReadOnly) throw new Error(`The ${name} layer cannot be changed here.`);
    try {
      if ('name' in change && this.#keepPassword(change)) return;
      const saving = layer.save(change, (text) => applyChange(text, change, this.schema, name));
      // A change that is made at once is heard of at once.
      if (saving) await saving;
    } finally {
      this.#announce();
    }
  }

  #keepPassword({ name, value }: Extract<Change, { name: string }>): boolean {
    const setting = this.schema.find((each) => each.name === name);
    if (setting?.type !== 'password') return false;
    const fault = value === undefined ? undefined : faultOf(setting, value);
    if (fault) throw new Error(`\`${name}\` ${fault}.`);
    if (value === undefined) this.#passwords.delete(name);
    else this.#passwords.set(name, value);
    return true;
  }

  #announce(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}
