import { createHash } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { realpath } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { SPEC_VERSION, type AppSpec, type Diagnostic } from '@nemo-web/config';
import { compileFile } from '@nemo-web/gateway';
import { checkFile } from '../check-file.js';
import { hasErrors, printDiagnostics } from '../terminal/diagnostics.js';
import { Failure } from '../terminal/exit.js';
import { Watcher } from './watcher.js';

export interface AppOptions {
  var?: Record<string, string>;
  exposeEnv?: string[];
}

/** Configs, their backups and keys. A neighbour of the app's own config may hold secrets too. */
const PRIVATE_FILE = /\.(xml|hcl|nemo|ya?ml|env|pem|key|p12|pfx)\b|(\.(bak|orig|swp)|[~#])$/i;

/** The app that a server shows: the last good compile of its files, and what is wrong with the latest. */
export class ServedApp extends EventEmitter<{ change: [] }> {
  readonly folder: string;
  /** The spec as the browser gets it. */
  spec?: AppSpec;
  diagnostics: Diagnostic[] = [];
  /** Changes whenever the browser should load the app again. */
  version = '';
  #configFiles = new Set<string>();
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

  /** The spec with its diagnostics, which `<nemo-app>` reads as a config. */
  get document(): string {
    return JSON.stringify({ version: SPEC_VERSION, ...this.spec, diagnostics: this.diagnostics });
  }

  /** Whether a file in the app's folder must not be served. */
  isPrivate(realPath: string): boolean {
    return this.#configFiles.has(realPath) || PRIVATE_FILE.test(basename(realPath));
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
    const { var: vars, exposeEnv = [] } = this.options;
    const checked = await checkFile(this.path, vars);
    printDiagnostics(checked.diagnostics);

    const env = Object.fromEntries(exposeEnv.map((name) => [name, process.env[name]]));
    const { spec, diagnostics, files } = await compileFile(this.path, { vars, env });
    const isGood = !hasErrors(diagnostics);
    if (isGood || !this.#hasBeenGood) this.spec = spec;
    this.#hasBeenGood ||= isGood;
    this.diagnostics = diagnostics;
    this.version = createHash('sha1').update(`${this.#revision}${this.document}`).digest('hex');

    const realPaths = await Promise.all(files.map((file) => realpath(file).catch(() => file)));
    this.#configFiles = new Set([...this.#configFiles, ...realPaths]);
    await this.#watcher.watch([...files, ...realPaths, ...this.#otherFiles()]);
  }

  /** What the browser fetches by itself, and fetches again on a reload. */
  #otherFiles(): string[] {
    const { scripts, themeSets = [] } = this.spec ?? {};
    const paths = [...(scripts?.paths.map(({ path }) => path) ?? []), ...themeSets];
    return paths.map((path) => resolve(this.folder, path));
  }
}
