import type { Json } from '@nemo-web/config';
import { isEqual, readPath, readValue } from '@nemo-web/config/internal';
import type { Setting, Settings, SettingValue } from '@nemo-web/settings';
import { nest } from '@nemo-web/settings/internal';
import type { App } from '../app/app.js';

/** Keeps one root of the store in step with some settings. What is written there goes to the user layer. */
export class StoreRoot {
  #published?: Record<string, unknown>;

  constructor(
    private readonly app: App,
    private readonly root: string,
    private readonly model: Settings,
    /** The settings, by their names under the root. */
    private readonly settings: Map<string, Setting>,
    signal: AbortSignal,
  ) {
    this.#publish();
    model.subscribe(() => this.#publish(), signal);
    const stop = app.store.subscribe([root], () => this.#takeWrites());
    signal.addEventListener('abort', stop);
  }

  /** A script could put whatever it reads in a URL, a log or a file, so it gets no password. */
  get withoutPasswords(): Record<string, unknown> {
    const open = [...this.settings].filter(([, { type }]) => type !== 'password');
    return nest(open.map(([name]) => [name, this.app.store.get([this.root, ...name.split('.')])]));
  }

  #publish(): void {
    const { app, root, model, settings } = this;
    this.#published = nest(
      [...settings].map(([name, setting]) => [name, model.resolve(setting).value]),
    );
    if (JSON.stringify(this.#published) !== JSON.stringify(app.store.get([root])))
      app.store.set([root], this.#published);
  }

  #takeWrites(): void {
    const written = this.app.store.get([this.root]);
    const before = this.#published;
    for (const [path, { name, type }] of this.settings) {
      const [value, old] = [written, before].map((values) => readPath(values, path.split('.')));
      if (isEqual(value, old) && (value === null) === (old === null)) continue;
      // A field holds a number as text.
      const isNumber = /number|integer/.test(type) && typeof value === 'string';
      const typed = isNumber ? (readValue('number', value as Json) ?? value) : value;
      this.model.change('user', { name, value: typed as SettingValue }).then(
        () => this.app.problems.resolve(`setting ${name}`),
        ({ message }: Error) =>
          this.app.problems.report(
            { severity: 'warning', code: 'invalid-setting', message },
            `setting ${name}`,
          ),
      );
    }
  }
}
