import { createHash } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { realpath } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import type { AppSpec, Diagnostic } from '@nemo-web/config';
import { loadApp, specDocument, type LoadedApp } from '@nemo-web/gateway/internal';
import { checkCompiled } from '../check-file.js';
import { hasErrors, printDiagnostics } from '../terminal/diagnostics.js';
import { Failure } from '../terminal/exit.js';
import { publishExtensions, withStoreId, type PublishedExtensions } from '../extensions/publish.js';
import { publishThemes, type PublishedThemes } from '../themes/publish.js';
import { SPEC_PATH } from './page.js';
import { Watcher } from './watcher.js';

export interface AppOptions {
  var?: Record<string, string>;
  exposeEnv?: string[];
  extensionDirs?: string[];
  theme?: string;
}

/** Configs, their backups and keys. A neighbour of the app's own config may hold secrets too. */
export const PRIVATE_FILE =
  /\.(xml|hcl|nemo|ya?ml|env|pem|key|p12|pfx)\b|(\.(bak|orig|swp)|[~#])$/i;

const realPathsOf = (files: string[]): Promise<string[]> =>
  Promise.all(files.map((file) => realpath(file).catch(() => file)));

/** The app that a server shows: the last good compile of its files, and what is wrong with the latest. */
export class ServedApp extends EventEmitter<{ change: [] }> {
  readonly folder: string;
  loaded!: LoadedApp;
  extensions?: PublishedExtensions;
  themes?: PublishedThemes;
  diagnostics: Diagnostic[] = [];
  /** Changes whenever the browser should load the app again. */
  version = '';
  /** Every file that has been part of the config, or that the gateway reads or runs for it. */
  readonly #privateFiles = new Set<string>();
  #hasBeenGood = false;
  #revision = 0;
  readonly #watcher = new Watcher(() => this.#reload());

  private constructor(
    private readonly path: string,
    private readonly options: AppOptions,
  ) {
    super();
    this.folder = resolve(dirname(path));
  }

  static async open(path: string, options: AppOptions): Promise<ServedApp> {
    const app = new ServedApp(path, options);
    await app.#compile();
    if (app.spec || app.diagnostics[0]?.code !== 'missing-file') return app;
    await app.close();
    throw new Failure();
  }

  /** The spec as the browser gets it. */
  get spec(): AppSpec | undefined {
    return this.themes?.spec;
  }

  /** The spec with its diagnostics, which `<nemo-app>` reads as a config. */
  get document(): string {
    return specDocument(this.spec, this.diagnostics, SPEC_PATH.slice(1));
  }

  /** Whether a file in the app's folder must not be served. */
  isPrivate(realPath: string): boolean {
    return (
      this.#privateFiles.has(realPath) ||
      PRIVATE_FILE.test(basename(realPath)) ||
      this.loaded.isLiveFile(realPath)
    );
  }

  close(): Promise<void> {
    return this.#watcher.close();
  }

  async #reload(): Promise<void> {
    this.#revision++;
    await this.#compile();
    console.error(
      hasErrors(this.diagnostics) && this.#hasBeenGood
        ? 'Still showing the last good version.'
        : 'Reloaded.',
    );
    this.emit('change');
  }

  async #compile(): Promise<void> {
    const { var: vars, exposeEnv, extensionDirs } = this.options;
    const loaded = await loadApp(this.path, { vars, exposeEnv });
    const checked = await checkCompiled(loaded.compiled, this.path, extensionDirs);
    printDiagnostics([
      ...checked.diagnostics,
      ...loaded.diagnostics.filter(({ code }) => code === 'hidden-env'),
    ]);

    const { spec, diagnostics } = loaded;
    const { files } = loaded.compiled;
    const isGood = !hasErrors(diagnostics);
    if (isGood || !this.#hasBeenGood) {
      this.loaded = loaded;
      this.extensions =
        spec &&
        (await publishExtensions(withStoreId(spec, this.path), {
          folder: this.folder,
          extensionDirs,
        }));
    }
    this.themes = await publishThemes(this.extensions?.spec, this.options.theme);
    this.#hasBeenGood ||= isGood;
    this.diagnostics = diagnostics;
    this.version = createHash('sha1').update(`${this.#revision}${this.document}`).digest('hex');

    const realPaths = await realPathsOf(files);
    for (const file of [...realPaths, ...(await realPathsOf(loaded.gatewayFiles))])
      this.#privateFiles.add(file);
    const themeFiles = this.spec?.themeSets.map((path) => resolve(this.folder, path)) ?? [];
    await this.#watcher.watch([
      ...files,
      ...realPaths,
      ...themeFiles,
      ...this.themes.watched,
      ...(this.extensions?.watched ?? []),
    ]);
  }
}
