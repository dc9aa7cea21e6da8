import type { Diagnostic } from '@nemo-web/config';
import { splitPath } from '@nemo-web/config/internal';
import { Store, type Listener } from '../store/store.js';
import type { App } from './app.js';
import {
  FLAG_SETTINGS,
  LOOK_SETTINGS,
  TEXT_SETTINGS,
  type AppSettings,
  type Chunks,
} from './settings.js';

/** What a handler's `nemo-action` event says. */
export interface ActionDetail {
  handler: string;
  componentId: string;
  /** Text, as scripts get it, or the object that an element such as a table reports. */
  data: unknown;
}

const SETTINGS = [...TEXT_SETTINGS, ...FLAG_SETTINGS, 'fetch'] as const;
// Lets the module be imported on a server.
const Base = (globalThis.HTMLElement ?? Object) as new () => HTMLElement & AppSettings;

/**
 * Runs an app from an XML or HCL config. This class is only the public face, small enough for the
 * entry script: the work is in `App`, which is fetched when the element is first connected.
 */
export class NemoApp extends Base {
  static observedAttributes = [...TEXT_SETTINGS, ...FLAG_SETTINGS, 'unsafe-html'];

  static {
    for (const name of SETTINGS) {
      Object.defineProperty(this.prototype, name, {
        get(this: NemoApp) {
          return this.#settings[name];
        },
        set(this: NemoApp, value: unknown) {
          const endsStream = this.#chunks && value != null && /^(src|config)$/.test(name);
          if (endsStream) this.#chunks = undefined;
          else if (this.#settings[name] === (value ?? undefined)) return;
          this.#settings[name] = value ?? undefined;
          this.#invalidate(!LOOK_SETTINGS.includes(name));
        },
      });
    }
  }

  readonly #settings: Record<string, unknown> = {};
  readonly #store = new Store();
  readonly #inlineConfig = new MutationObserver(() => this.#invalidate(true));
  #app?: App;
  #chunks?: Chunks;
  #ready?: Promise<void>;
  #settle?: () => void;
  #run = 0;
  #needsLoad = true;
  #failure?: Diagnostic;

  constructor() {
    super();
    this.attachShadow({ mode: 'open' });
    // A property set before this class was defined hides its accessor.
    for (const name of SETTINGS.filter((setting) => Object.hasOwn(this, setting))) {
      this.#settings[name] = this[name];
      delete this[name];
    }
    this.#invalidate(true);
  }

  /** Resolves when the current config, or its error, is on screen. It never rejects. */
  get ready(): Promise<void> {
    if (this.#inlineConfig.takeRecords().length > 0) this.#invalidate(true);
    return this.#ready!;
  }

  get updateComplete(): Promise<boolean> {
    return this.ready.then(() => true);
  }

  /** The problems of the current config, and those met while it runs. */
  get diagnostics(): Diagnostic[] {
    return this.#app?.problems.all ?? (this.#failure ? [this.#failure] : []);
  }

  /** Reads the store. `data.` at the start of a path is optional. */
  getData(path = ''): unknown {
    return this.#store.get(this.#keys(path));
  }

  /** Writes to the store at once. Bindings and subscribers hear of it in the next frame. */
  setData(path: string, value: unknown): void {
    if (this.#store.set(this.#keys(path), value)) return;
    console.warn(
      `Cannot write "${path}": it leads through a plain value or past the end of a list.`,
    );
  }

  /** Calls `listener` with the path's value after it changes. Returns the way to stop. */
  subscribe(path: string, listener: Listener): () => void {
    // Until the config is read, nobody knows whether `settings.x` is a setting or data.
    const keys = this.#keys(path);
    const mayBeSetting = /^(settings|preferences|arguments)\b/.test(path) && keys[0] === 'data';
    const stops = [keys, ...(mayBeSetting ? [keys.slice(1)] : [])].map((each) =>
      this.#store.subscribe(each, () => listener(this.getData(path))),
    );
    return () => stops.forEach((stop) => stop());
  }

  /** The element of a component, or `null` if there is none or its page has yet to be shown. */
  component(id: string): HTMLElement | null {
    return this.#app?.view.find(id)?.element ?? null;
  }

  /** Reads the config and its files again, and updates the app in place. */
  reload(): Promise<void> {
    this.#invalidate(true);
    return this.ready;
  }

  /** Draws a config while its text arrives. Resolves when all of it is on screen. */
  stream(chunks: Chunks): Promise<void> {
    this.#chunks = chunks;
    return this.reload();
  }

  connectedCallback(): void {
    this.#inlineConfig.observe(this, { childList: true, characterData: true, subtree: true });
    this.#invalidate(false);
  }

  disconnectedCallback(): void {
    this.#inlineConfig.disconnect();
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#run++;
      this.#needsLoad = true;
      this.#app?.stop();
      this.#store.flush();
      this.#finish();
    });
  }

  attributeChangedCallback(attribute: string, _old: string | null, value: string | null): void {
    const name = attribute.replace('-h', 'H');
    const isFlag = (FLAG_SETTINGS as readonly string[]).includes(name);
    Object.assign(this, { [name]: isFlag ? value !== null : value });
  }

  /** An app may keep data of its own under `status` or `history`, unless a source has the name. */
  #keys(path: string): string[] {
    const keys = splitPath(path);
    const [root, name] = keys;
    if (root === 'data' || this.#app?.settings?.roots.has(root!)) return keys;
    const isOtherRoot = (root === 'status' || root === 'history') && name !== undefined;
    const isSource = this.#app?.spec?.sources.some((source) => source.name === name) ?? true;
    return isOtherRoot && isSource ? keys : ['data', ...keys];
  }

  #invalidate(needsLoad: boolean): void {
    this.#needsLoad ||= needsLoad;
    if (!this.#settle) this.#ready = new Promise((resolve) => (this.#settle = resolve));
    const run = ++this.#run;
    queueMicrotask(() => {
      if (run === this.#run && this.isConnected) void this.#update(run);
    });
  }

  async #update(run: number): Promise<void> {
    try {
      // Importing a module again waits for a task, and a new theme would be a frame late.
      if (!this.#app) {
        const { App } = await import('./app.js');
        if (run !== this.#run) return;
        this.#app ??= new App(this, this.#store);
      }
      const needsLoad = this.#needsLoad;
      this.#needsLoad = false;
      await this.#app.update(needsLoad, this.#chunks);
    } catch (error) {
      const message = `The app could not be started: ${String(error)}`;
      this.#failure = { severity: 'error', code: 'load-failed', message };
      if (this.#app) this.#app.problems.report(this.#failure);
      else this.shadowRoot!.textContent = message;
    }
    if (run === this.#run) this.#finish();
  }

  #finish(): void {
    this.#settle?.();
    this.#settle = undefined;
  }
}
