import type { NemoSettings } from '@nemo-web/components/settings';
import { onShortcut } from '@nemo-web/components/internal/shortcut';
import type { AppSpec, CompileResult, Diagnostic } from '@nemo-web/config';
import { Settings, StoredLayer, type LayerName, type Setting } from '@nemo-web/settings';
import type { App } from '../app/app.js';
import type { Extension } from '../extension/extension.js';
import { loadElement } from '../loader.js';
import { gatewayUrlOf } from '../sources/gateway-url.js';
import { ProjectLayer } from './project-layer.js';
import { StoreRoot } from './store-root.js';

const TROUBLES = {
  full: "This browser's storage is full, so changed settings last until you leave the page.",
  blocked: 'This browser blocks storage, so changed settings last until you leave the page.',
  unreachable: "The project's settings could not be read.",
};

/** An app's settings: their layers, their place in the store, and the way to their editor. */
export class SettingsHost {
  readonly model = new Settings();
  readonly roots = new Map<string, StoreRoot>();
  #spec?: AppSpec;
  #extension?: Extension;
  /** Whose values the model holds: one app's, under one sandbox or none. */
  #owner: unknown[] = [];
  #session = new AbortController();
  #reported: string[] = [];
  #dialog?: NemoSettings;

  constructor(private readonly app: App) {
    app.host.shadowRoot!.addEventListener('nemo-settings-owner', (event) => {
      (event as CustomEvent<{ model?: Settings }>).detail.model = this.model;
    });
  }

  /** Follows a compiled config until `signal` aborts, and gives what is to be shown of it. */
  async follow(
    result: CompileResult | undefined,
    signal: AbortSignal,
  ): Promise<CompileResult | undefined> {
    if (signal.aborted) return result;
    this.#session.abort();
    const session = (this.#session = new AbortController());
    signal.addEventListener('abort', () => session.abort(), { signal: session.signal });
    // A config that cannot be read leaves the last one running, with its settings.
    const spec = result && (result.spec ?? (this.app.spec && this.#spec));
    this.#spec = spec;
    await this.#openLayers(spec, session.signal);
    if (session.signal.aborted) return result;

    for (const root of this.roots.keys()) this.app.store.set([root], undefined);
    this.roots.clear();
    if (!spec?.settings) return result;
    const { schema } = spec.settings;
    this.addRoot(
      'settings',
      this.model,
      new Map(schema.map((each) => [each.name, each])),
      session.signal,
    );
    this.model.subscribe(() => this.remind(), session.signal);
    if (schema.length > 0)
      onShortcut(
        this.app.host,
        ',',
        () => void this.#openEditor().catch(reportError),
        session.signal,
      );
    if (!spec.commands) return result;
    const { Extension } = await import('../extension/extension.js');
    this.#extension ??= new Extension(this.app, this);
    return this.#extension.follow({ spec, diagnostics: result!.diagnostics }, session.signal);
  }

  addRoot(
    root: string,
    model: Settings,
    settings: Map<string, Setting>,
    signal: AbortSignal,
  ): void {
    this.roots.set(root, new StoreRoot(this.app, root, model, settings, signal));
  }

  /** Lists what is wrong with the layers among the app's problems. */
  remind(): void {
    const { problems } = this.app;
    const found = (['user', 'project'] as const).flatMap((layer) => this.#problemsOf(layer));
    const keys = found.map((problem) => JSON.stringify(problem));
    for (const key of this.#reported) if (!keys.includes(key)) problems.resolve(key);
    found.forEach((problem, index) => problems.report(problem, keys[index]));
    this.#reported = keys;
  }

  #problemsOf(name: LayerName): Diagnostic[] {
    const layer = this.model.layers[name];
    const { trouble, label: file = 'your settings' } = layer ?? {};
    const found = this.model.contentOf(name).problems.filter(({ kind }) => kind !== 'unknown');
    const diagnostics = found.map(({ message, line, column }): Diagnostic => ({
      severity: 'warning',
      code: 'invalid-settings',
      message,
      hint: 'it is not used: Ctrl+, opens the settings, with their JSON',
      file,
      line,
      column,
    }));
    if (!trouble) return diagnostics;
    const message = `${TROUBLES[trouble.kind]} ${trouble.detail ?? ''}`.trim();
    return [...diagnostics, { severity: 'warning', code: 'settings-storage', message }];
  }

  async #openLayers(spec: AppSpec | undefined, signal: AbortSignal): Promise<void> {
    const { app, model } = this;
    const { host, network, sandbox } = app;
    const key = `nemo-settings:${String(spec?.app.id ?? network.base.replace(/[?#].*/s, ''))}#${host.id}`;
    const owner = [spec?.settings && key, sandbox];
    if (owner.some((part, index) => part !== this.#owner[index])) {
      // Another app starts with nothing of the last one's, least of all its passwords.
      model.use([], { user: new StoredLayer(spec?.settings && !sandbox ? key : undefined) });
      this.#dialog?.remove();
      this.#extension?.forget();
    }
    this.#owner = owner;
    if (!spec?.settings) return;

    const { schema, file } = spec.settings;
    const { user, project: last } = model.layers;
    const project = file
      ? new ProjectLayer(file, last?.label === file ? last.text : '')
      : undefined;
    await project?.open(network, gatewayUrlOf(app, spec), signal);
    if (!signal.aborted) model.use(schema, { user, project }, signal);
  }

  /** The app's own editor, if it shows one. Otherwise a dialog, whose code is fetched only now. */
  async #openEditor(): Promise<void> {
    await loadElement('nemo-settings');
    const root = this.app.host.shadowRoot!;
    let editor = [...root.querySelectorAll('nemo-settings')].find(
      (each) => each.model === this.model && !each.only && each.checkVisibility(),
    );
    if (!editor) {
      editor = this.#dialog = document.createElement('nemo-settings');
      editor.variant = 'dialog';
      root.append(editor);
    }
    if (editor.variant !== 'inline') editor.open = true;
    editor.focus();
  }
}

/** Takes over for a config that has settings, and for any that follows it in the same element. */
export function followSettings(
  app: App,
  result: CompileResult | undefined,
  signal: AbortSignal,
): Promise<CompileResult | undefined> {
  return (app.settings ??= new SettingsHost(app)).follow(result, signal);
}
