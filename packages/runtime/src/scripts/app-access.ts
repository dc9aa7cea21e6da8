import { own } from '@nemo-web/config';
import { isObject, propertyName, readPath, readValue, ROOT_ID } from '@nemo-web/config/internal';
import { snakeCase } from '@nemo-web/config';
import { setOwn, splitPath, toText } from '@nemo-web/config/internal';
import type { Json, NodeSpec } from '@nemo-web/config';
import type { App } from '../app/app.js';
import type { NemoApp } from '../app/nemo-app.js';
import type { Component } from '../view/component.js';
import { asPropertyType } from '../view/properties.js';
import { configModel } from './config-model.js';
import { FloatMarks, type Marks } from './float-marks.js';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

/** A value, and where it has floats that would pass for integers. */
export type Marked = [value: unknown, marks?: Marks];

/** What was asked cannot be done. Scripts and plugins carry on, so this ends as a warning. */
export class Refusal extends Error {}

/** What was last set on a property, and what the element made of it. */
interface Written {
  given: Marked;
  shown: unknown;
}

const accesses = new WeakMap<App, AppAccess>();

/** What scripts and plugins of every kind can do to a running app. */
export class AppAccess {
  /** How many components have been created, which also numbers their ids. */
  created = 0;
  /** Resolves when the elements of those components are defined. */
  elementsLoaded: Promise<unknown> = Promise.resolve();
  readonly #floats = new FloatMarks();
  readonly #written = new WeakMap<Component, Map<string, Written>>();
  readonly #models = new WeakMap<object, object>();

  private constructor(readonly app: App) {}

  static of(app: App): AppAccess {
    if (!accesses.has(app)) accesses.set(app, new AppAccess(app));
    return accesses.get(app)!;
  }

  /** Like `getData` on the element, this reaches the `history` and `status` of a source too. */
  getData(path: string): Marked {
    const [root = '', ...keys] = splitPath(path);
    const settings = this.app.settings?.roots.get(root);
    if (settings) return [readPath(settings.withoutPasswords, keys)];
    const full = storePath(path);
    return [(this.app.host as NemoApp).getData(full), this.#floats.get(dataKeys(full))];
  }

  setData(path: string, [value, marks]: Marked): void {
    if (this.app.settings?.roots.has(splitPath(path)[0] ?? ''))
      return (this.app.host as NemoApp).setData(path, value);
    const keys = dataKeys(storePath(path));
    if (keys.length === 0 || !this.app.store.set(['data', ...keys], value)) {
      throw new Refusal(
        `Cannot write \`${path}\`: it leads through a plain value or past a list's end.`,
      );
    }
    this.#floats.set(keys, marks);
  }

  getConfig(path: string): unknown {
    const { spec } = this.app;
    if (!spec) return undefined;
    if (!this.#models.has(spec)) this.#models.set(spec, configModel(spec));
    return readPath(this.#models.get(spec), splitPath(path));
  }

  /** A value comes back with the type it was set with, for as long as the element shows it. */
  getProperty(id: string, property: string): Marked {
    const component = this.app.view.find(id);
    if (!component) return [undefined];
    const name = nameOn(component, property);
    const shown = component.get(name);
    const written = this.#written.get(component)?.get(name);
    if (written && Object.is(written.shown, shown)) return written.given;
    // An element leaves a flag undefined until it is set, and a script cannot test `()`.
    if (shown === undefined && own(component.entry?.properties, name) === 'boolean') return [false];
    // On the desktop `text="4"` is a number. What a user can type over stays text.
    const isAsConfigured = name !== 'value' && shown === own(component.node.props, name);
    return [isAsConfigured && typeof shown === 'string' ? readValue('any', shown) : shown];
  }

  setProperty(id: string, property: string, given: Marked): void {
    const component = this.#find(id);
    const name = nameOn(component, property);
    component.set(name, given[0]);
    if (!this.#written.has(component)) this.#written.set(component, new Map());
    const isText = own(component.entry?.properties, name) === 'text';
    const shown = component.get(name);
    // Where the element converts a value, as from "true" to a boolean, the result is the truth.
    if (isText || shown === given[0]) this.#written.get(component)!.set(name, { given, shown });
    else this.#written.get(component)!.delete(name);
  }

  /** The property that holds what a component says: `wanted` if it has one, else the other. */
  wordingOf(id: string, wanted: 'text' | 'label'): string {
    const entry = this.app.view.find(id)?.entry;
    const other = wanted === 'text' ? (entry?.text ?? 'label') : 'text';
    return !propertyName(entry, wanted) && propertyName(entry, other) ? other : wanted;
  }

  /** Fetches the whole catalogue, so that `create` knows every type, and the elements of some. */
  prepareToCreate(likelyTypes: readonly string[] = []): Promise<void> {
    const types = ['', ...likelyTypes.map(snakeCase)];
    return this.app.view.prepare(types.map((type) => ({ type, id: '', props: {} })));
  }

  /** Appends a component, and returns its id. */
  create(parentId: string, type: string, properties: unknown, wantedId?: string): string {
    const { view } = this.app;
    const parent = this.#find(parentId);
    const entry = view.entryOf(snakeCase(type));
    if (!entry) throw new Refusal(`There is no component \`${type}\`.`);
    const id = wantedId ?? `__dyn_${this.created}`;
    if (view.find(id)) throw new Refusal(`The id \`${id}\` is already used.`);
    if (this.app.sandbox?.hasRoom() === false) throw new Refusal('There is no room for more.');
    this.created++;

    const node: NodeSpec = { type: snakeCase(type), id, props: {}, handlers: {} };
    for (const [key, value] of entriesOf(properties)) {
      const [, prefix, rest] = /^(on|bind)[-_](.+)/.exec(key) ?? [];
      const name = propertyName(entry, rest ?? key);
      if (key === 'handlers' || prefix === 'on') {
        for (const [event, handler] of rest ? [[rest, value] as const] : entriesOf(value)) {
          setOwn(node.handlers!, snakeCase(event), toText(handler));
        }
      } else if (prefix) {
        const source = `data.${toText(value).replace(/^data\./, '')}`;
        (node.bindings ??= []).push({ target: name ?? rest!, source });
      } else {
        const typed = name ? asPropertyType(entry.properties[name]!, value) : value;
        if (typed !== undefined) setOwn(node.props, name ?? key, typed as Json);
      }
    }
    if (!customElements.get(entry.tag)) {
      this.elementsLoaded = Promise.all([this.elementsLoaded, view.prepare([node])]);
    }
    parent.append(node);
    return id;
  }

  update(id: string, properties: unknown): void {
    this.#find(id);
    for (const [key, value] of entriesOf(properties)) {
      if (key !== 'handlers') this.setProperty(id, key, [value]);
    }
  }

  remove(id: string): void {
    if (id === ROOT_ID || id === this.app.spec?.root?.id)
      throw new Refusal('The root cannot be removed.');
    this.#find(id).remove();
  }

  log(level: LogLevel, origin: string, message: string): void {
    // The message is an argument of its own, so that a `%s` in it stays text.
    console[level]('%s', `[${origin}] ${message}`);
  }

  warn(message: string): void {
    this.app.problems.report({ severity: 'warning', code: 'refused-call', message });
  }

  /** Does something, and turns a refusal into a warning. */
  attempt<Result>(act: () => Result): Result | undefined {
    try {
      return act();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.warn(error.message);
      return undefined;
    }
  }

  #find(id: string): Component {
    const component = this.app.view.find(id);
    if (!component) throw new Refusal(`No component has the id \`${id}\`.`);
    return component;
  }
}

/** A leading `data.` is optional, so `data` alone is a key like any other. */
function storePath(path: string): string {
  return /^data(\[|$)/.test(path) ? `data.${path}` : path;
}

function dataKeys(path: string): string[] {
  const keys = splitPath(path);
  return keys[0] === 'data' ? keys.slice(1) : keys;
}

function nameOn({ entry }: Component, property: string): string {
  return propertyName(entry, property) ?? property;
}

function entriesOf(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(value) : [];
}
