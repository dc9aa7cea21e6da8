import type { PaletteCommand } from '@nemo-web/components/command-palette';
import { nodesOf } from '@nemo-web/config';
import { preferencesOf } from '@nemo-web/config/internal';
import type { AppSpec, CommandSpec, CompileResult } from '@nemo-web/config';
import { Settings, StoredLayer, type Setting } from '@nemo-web/settings';
import type { App } from '../app/app.js';
import type { SettingsHost } from '../settings/host.js';
import { isWholePage } from '../view/routing.js';
import { ask, lacksValue } from './ask.js';
import { HOME_ID, PALETTE_ID, screenOf, titleOf, toEntry } from './shell.js';

type Compiled = CompileResult & { spec: AppSpec };

/** An app with commands. It runs one command's view at a time, in place of the list. */
export class Extension {
  #compiled!: Compiled;
  #load!: AbortSignal;
  /** The running command, and the answers that it started with. */
  #active?: { name: string; answers: Settings };
  #screen = new AbortController();
  #hasBeenShown = false;

  constructor(
    private readonly app: App,
    private readonly host: SettingsHost,
  ) {}

  /** Takes a newly compiled app, stays on the running command, and gives what is to be shown. */
  follow(compiled: Compiled, signal: AbortSignal): Promise<CompileResult> {
    const { frame, host } = this.app;
    this.#compiled = compiled;
    this.#load = signal;
    signal.addEventListener('abort', () => this.#screen.abort());
    frame.addEventListener('nemo-run', this.#onRun, { signal, capture: true });
    frame.addEventListener('click', this.#onClick, { signal });
    this.host.model.subscribe(
      () => this.app.view.find(PALETTE_ID)?.set('commands', this.#entries),
      signal,
    );
    if (!this.#hasBeenShown && isWholePage(host))
      host.addEventListener('nemo-ready', () => this.#focus(), { signal, once: true });
    this.#hasBeenShown = true;
    return this.#enter();
  }

  /** The element is going on to another app. */
  forget(): void {
    this.#active = undefined;
  }

  get #commands(): CommandSpec[] {
    return this.#compiled.spec.commands!;
  }

  get #entries(): PaletteCommand[] {
    return this.#commands.map((command) => toEntry(command, this.#isEnabled(command)));
  }

  #isEnabled({ enabledBy }: CommandSpec): boolean {
    const { model } = this.host;
    const setting = model.schema.find(({ name }) => name === enabledBy);
    return !setting || model.resolve(setting).value === true;
  }

  readonly #onRun = (event: Event): void => {
    if (event.target !== this.app.view.find(PALETTE_ID)?.element) return;
    const { value } = (event as CustomEvent<{ value: string }>).detail;
    const command = this.#commands.find(({ name }) => name === value);
    if (command) this.#start(command).catch(reportError);
  };

  readonly #onClick = ({ target }: Event): void => {
    if (target === this.app.view.find(HOME_ID)?.element)
      this.#switchTo(undefined).catch(reportError);
  };

  async #start(command: CommandSpec): Promise<void> {
    const { model } = this.host;
    const answers = new Settings();
    answers.use(command.arguments, { user: new StoredLayer() });
    const preferences = [...preferencesOf(model.schema, command.name).values()];
    const missing = preferences.filter((setting) => lacksValue(model, setting));
    const questions = [
      { model, settings: missing },
      { model: answers, settings: command.arguments },
    ];
    const hasQuestions = !command.error && missing.length + command.arguments.length > 0;
    const root = this.app.host.shadowRoot!;
    if (hasQuestions && !(await ask(root, titleOf(command), questions, this.#load))) return;
    await this.#switchTo({ name: command.name, answers });
  }

  async #switchTo(active: { name: string; answers: Settings } | undefined): Promise<void> {
    const { app } = this;
    const left = app.spec?.sources ?? [];
    this.#active = active;
    app.sources?.stop();
    app.scripts?.stop();
    const entering = this.#enter();
    const { signal } = this.#screen;
    const result = await entering;
    await app.view.prepare(result.spec ? nodesOf(result.spec) : []);
    if (signal.aborted) return;
    // Two views may use one id or one name for different things, so nothing is carried over.
    app.view.show(undefined);
    for (const { name } of left)
      for (const root of ['data', 'history', 'status']) app.store.set([root, name], undefined);
    await app.show(result, undefined, signal);
    if (!signal.aborted) this.#focus();
  }

  /** Gives the active command its roots of the store and its plugins. Resolves to its screen. */
  async #enter(): Promise<CompileResult> {
    const { app, host } = this;
    const { spec, diagnostics } = this.#compiled;
    this.#screen.abort();
    const { signal } = (this.#screen = new AbortController());
    const command = this.#commands.find(({ name }) => name === this.#active?.name);
    const answers = this.#active?.answers ?? new Settings();
    const asked = new Map<string, Setting>(answers.schema.map((each) => [each.name, each]));
    host.addRoot(
      'preferences',
      host.model,
      preferencesOf(host.model.schema, command?.name ?? ''),
      signal,
    );
    host.addRoot('arguments', answers, asked, signal);

    const screen = screenOf(spec, command, this.#entries);
    if (nodesOf(screen).some(({ type }) => type === 'dashboard')) this.#redrawOnChange(signal);
    if (!app.sandbox) await app.plugins?.load(screen.plugins, signal);
    // The list tells of every command that cannot run, and a view of none: its own is in its place.
    const errors = command ? this.#commands.map(({ error }) => error?.message) : [];
    const result = {
      spec: screen,
      diagnostics: diagnostics.filter(({ message }) => !errors.includes(message)),
    };
    return app.sandbox?.admit(result) ?? result;
  }

  /** A dashboard's templates have no bindings, so it reads its page again. */
  #redrawOnChange(signal: AbortSignal): void {
    const { app } = this;
    const { model } = this.host;
    let shown = JSON.stringify(model.values);
    model.subscribe(() => {
      if (shown !== (shown = JSON.stringify(model.values))) app.view.show(app.spec);
    }, signal);
  }

  /** What had the focus is gone, so the keyboard starts from the new screen. */
  #focus(): void {
    const { frame } = this.app;
    const own = frame.querySelector<HTMLElement>(
      '.root :is(nemo-command-palette[variant=inline], nemo-dashboard)',
    );
    const root = frame.querySelector<HTMLElement>('.root');
    if (own || !root) return own?.focus({ preventScroll: true });
    if (!root.hasAttribute('tabindex')) root.tabIndex = -1;
    root.style.outline = 'none';
    root.focus({ preventScroll: true });
  }
}
