import '@nemo-web/components/code-editor';
import type { NemoCodeEditor } from '@nemo-web/components/code-editor';
import type { NemoRadio } from '@nemo-web/components/radio';
import '@nemo-web/components/tabs';
import type { NemoTabItem } from '@nemo-web/components/tab-item';
import { compile } from '@nemo-web/config';
import '@nemo-web/runtime';
import type { NemoApp } from '@nemo-web/runtime';
import type { Dialect, Draft } from '../../shared/share-link.js';
import { afterTyping } from '../editing/debounce.js';
import { apiFiles, fetchFrom } from '../editing/simulated-api.js';
import { byId } from '../shell/dom.js';
import { SCRIPT_PATH } from './download.js';
import { Inspector } from './inspector.js';
import { Problems } from './problems.js';

/** Sources and handlers change the store and meet problems at any time. */
const WATCH_INTERVAL = 500;

/** The playground's two editors, and the app that they make. */
export class Workspace {
  readonly #config = byId<NemoCodeEditor>('config');
  readonly #script = byId<NemoCodeEditor>('script');
  readonly #problems = new Problems();
  readonly #inspector = new Inspector();
  #app = byId<NemoApp>('preview');

  constructor(private readonly onEdit: () => void) {
    const edited = afterTyping(() => {
      this.onEdit();
      void this.#run();
    });
    for (const editor of [this.#config, this.#script]) editor.addEventListener('input', edited);
    setInterval(() => this.#watch(), WATCH_INTERVAL);
  }

  get draft(): Draft {
    const { language, value } = this.#config;
    return { dialect: language as Dialect, config: value, script: this.#script.value };
  }

  /** Replaces the text, and starts a new app so that nothing of the last one is in its store. */
  open({ dialect, config, script }: Draft): void {
    Object.assign(this.#config, { language: dialect, value: config });
    this.#script.value = script;
    byId<NemoTabItem>('config-tab').label = `app.${dialect}`;
    byId<NemoRadio>('dialect').value = dialect.toUpperCase();

    const app = this.#app.cloneNode() as NemoApp;
    app.fetch = fetchFrom(() => ({ ...apiFiles(), [SCRIPT_PATH]: this.#script.value }));
    this.#app.replaceWith(app);
    this.#app = app;
    void this.#run();
  }

  async #run(): Promise<void> {
    const { config, dialect: format } = this.draft;
    Object.assign(this.#app, { config, format });
    const [{ spec }] = await Promise.all([compile(config, { format }), this.#app.reload()]);
    if (config !== this.#config.value) return;
    if (spec) this.#inspector.sources = spec.sources;
    this.#problems.forget();
    this.#watch();
  }

  #watch(): void {
    this.#problems.show(this.#app.diagnostics);
    this.#inspector.refresh(this.#app);
  }
}
