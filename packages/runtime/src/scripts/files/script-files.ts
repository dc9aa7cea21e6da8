import { decodeText, LIMITS, resolvePath } from '@nemo-web/config/internal';
import type { Diagnostic, Position, ScriptsSpec } from '@nemo-web/config';
import type { Script } from '@nemo-web/script';
import { describeError, excerptOf } from './diagnostics.js';

/** The script that a handler's bare name is looked for in first. */
export const DEFAULT_SCRIPT = 'handlers';
const EXTENSION = /\.rhai$/i;
/** The script of a `.nemo` component, which only that component's handlers reach. */
const COMPONENT_SCRIPT = /^sfc:/;

export interface ScriptAccess {
  /** The config's path or URL, which the scripts' paths are relative to. */
  file?: string;
  /** Rejects when the file cannot be read. */
  load(path: string): Promise<Uint8Array>;
  report(diagnostic: Diagnostic): void;
  /** Called when the text of a script has come, before it is parsed. */
  onScript?(): void;
}

const stemOf = (path: string): string => path.replace(/^.*[\\/]/, '').replace(EXTENSION, '');

/** The scripts of an app. A folder cannot be listed, so its files are fetched as they are named. */
export class ScriptFiles {
  /** By the name before `::` in a handler. An inline script may share a file's name. */
  readonly named = new Map<string, Script[]>();
  /** The names of the scripts that have syntax errors. */
  readonly broken = new Set<string>();
  /** The text of each script, which tells whether a reload has changed any. */
  readonly texts = new Set<string>();
  readonly #folders: { path: string; at?: Position }[];
  /** `null` stands for a file that is there, but does not parse. */
  readonly #files = new Map<string, Promise<Script | null | undefined>>();
  readonly #searched = new Map<string, Promise<void>>();
  readonly #imported = new Map<string, Script>();
  readonly #settled = new Set<string>();
  readonly #foldersInUse = new Set<string>();

  constructor(
    private readonly spec: ScriptsSpec,
    private readonly access: ScriptAccess,
  ) {
    this.#folders = spec.paths
      .filter(({ path }) => !EXTENSION.test(path))
      .map(({ path, at }) => ({ path: path.replace(/[\\/]$/, ''), at }));
  }

  /** The scripts that a bare handler name may be in, in the order to try them. */
  get general(): Script[] {
    const others = [...this.named]
      .filter(([name]) => name !== DEFAULT_SCRIPT && !COMPONENT_SCRIPT.test(name))
      .flatMap(([, scripts]) => scripts);
    return [...(this.named.get(DEFAULT_SCRIPT) ?? []), ...others];
  }

  /** Loads what the config names, the scripts called `wanted`, and all that they import. */
  async load(wanted: Iterable<string>): Promise<void> {
    for (const { name, text, at } of this.spec.inline) {
      // The padding makes positions in the script those in the config.
      const padding = '\n'.repeat((at?.line ?? 1) - 1) + ' '.repeat((at?.column ?? 1) - 1);
      this.#add(name, await this.#parse(padding + text, at?.file ?? ''));
    }
    const files = this.spec.paths.filter(({ path }) => EXTENSION.test(path));
    const searches = [DEFAULT_SCRIPT, ...wanted].map((name) => this.search(name));
    const loaded = await Promise.all(files.map(({ path }) => this.#read(this.#locate(path))));
    files.forEach(({ path, at }, index) => {
      const script = loaded[index];
      if (script === undefined) this.#warn(`Cannot read the script ${path}.`, at);
      else this.#add(stemOf(path), script);
    });
    await Promise.all(searches);
    for (const { path, at } of this.#folders) {
      if (this.#foldersInUse.has(path)) continue;
      this.#warn(`There is no ${DEFAULT_SCRIPT}.rhai in ${path}.`, at);
    }
    const seen = new Set<Script>();
    await Promise.all(
      [...this.named.values()].flat().map((script) => this.#loadImports(script, seen)),
    );
  }

  /** Whether nothing is left to fetch for this name. */
  isSettled(name: string): boolean {
    return this.#settled.has(name);
  }

  /** Looks for a script of this name in each folder, once. */
  search(name: string): Promise<void> {
    if (!this.#searched.has(name)) this.#searched.set(name, this.#search(name));
    return this.#searched.get(name)!;
  }

  /** What an `import` names: a script of the app, or a file beside the importer or in a folder. */
  resolve(path: string, importer: string): Script | Promise<Script | undefined> {
    // One that is here already is given at once, so that the handler keeps its place in the order.
    const key = JSON.stringify([path, importer]);
    const remember = (script: Script | undefined): Script | undefined => {
      if (script) this.#imported.set(key, script);
      return script;
    };
    return this.#imported.get(key) ?? this.#findModule(path, importer).then(remember);
  }

  async #findModule(path: string, importer: string): Promise<Script | undefined> {
    const file = EXTENSION.test(path) ? path : `${path}.rhai`;
    if (EXTENSION.test(importer)) {
      const sibling = await this.#read(resolvePath(file, importer));
      if (sibling !== undefined) return sibling ?? undefined;
    }
    let found = this.named.get(path)?.[0];
    for (const { path: folder } of [...this.#folders, { path: '.' }]) {
      found ??= (await this.#read(this.#locate(`${folder}/${file}`))) ?? undefined;
    }
    return found;
  }

  async #search(name: string): Promise<void> {
    const isFileName = /^[^\\/:]+$/.test(name);
    for (const { path } of isFileName ? this.#folders : []) {
      const script = await this.#read(this.#locate(`${path}/${name}.rhai`));
      if (script === undefined) continue;
      this.#foldersInUse.add(path);
      this.#add(name, script);
    }
    this.#settled.add(name);
  }

  async #loadImports(script: Script, seen: Set<Script>): Promise<void> {
    if (seen.has(script)) return;
    seen.add(script);
    const loads = script.imports.map(async ({ path, line, column }) => {
      const module = await this.resolve(path, script.name);
      if (module) return this.#loadImports(module, seen);
      this.#warn(`Cannot import \`${path}\`.`, { file: script.name || undefined, line, column });
    });
    await Promise.all(loads);
  }

  #locate(path: string): string {
    return resolvePath(path, this.access.file);
  }

  #add(name: string, script: Script | null): void {
    const scripts = this.named.get(name) ?? [];
    if (!script) this.broken.add(name);
    else if (!scripts.includes(script)) this.named.set(name, [...scripts, script]);
  }

  #read(path: string): Promise<Script | null | undefined> {
    const parse = async (bytes: Uint8Array): Promise<Script | null | undefined> => {
      if (bytes.length > LIMITS.fileSize) return this.#refuse(path, 'limit', 'is too large');
      const { text, binary } = decodeText(bytes);
      if (binary) return this.#refuse(path, 'not-text', 'is not a text file');
      // A static host may answer a guess with its home page.
      return /^\s*<(!doctype|html)/i.test(text) ? undefined : this.#parse(text, path);
    };
    if (!this.#files.has(path))
      this.#files.set(
        path,
        this.access.load(path).then(parse, () => undefined),
      );
    return this.#files.get(path)!;
  }

  async #parse(text: string, file: string): Promise<Script | null> {
    this.access.onScript?.();
    // The language is fetched only once there is a script to read.
    const { Script, ScriptError } = await import('./language.js');
    this.texts.add(text.trimStart());
    try {
      return new Script(text, file);
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      this.access.report({
        ...describeError(error),
        excerpt: excerptOf(text, error.line, error.column),
      });
      return null;
    }
  }

  #refuse(file: string, code: string, fault: string): null {
    this.access.report({ severity: 'error', code, message: `This script ${fault}.`, file });
    return null;
  }

  #warn(message: string, at: Position | undefined): void {
    this.access.report({ severity: 'warning', code: 'missing-script', message, ...at });
  }
}
