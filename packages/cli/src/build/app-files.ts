import { readdir, readFile, stat } from 'node:fs/promises';
import { posix } from 'node:path';
import { nodesOf, type AppSpec, type Json } from '@nemo-web/config';
import { isObject } from '@nemo-web/config/internal';
import { resolveInside } from '../serve/static-files.js';
import { RECORD, type Files } from './out-folder.js';

/** The properties and options, at any depth, whose value a browser fetches. */
const ADDRESS_NAME = /(^|_)(src|href|url|path|file|image|icon|avatar|logo|poster|rules)$/;
/** Links and pictures in Markdown, HTML and CSS, and what a script fetches by name. */
const ADDRESS_IN_TEXT =
  /\]\(\s*<?([^\s)>]+)|\b(?:src|href)=["']([^"']+)|\burl\(["']?([^"')]+)|\bhttp_get\(\s*"([^"]+)"/g;

export const addressesInText = (text: string): string[] =>
  [...text.matchAll(ADDRESS_IN_TEXT)].map((match) => match.slice(1).find(Boolean)!);

function addressesIn(value: Json | undefined, name = ''): string[] {
  if (typeof value === 'string') return ADDRESS_NAME.test(name) ? [value] : addressesInText(value);
  if (Array.isArray(value)) return value.flatMap((item) => addressesIn(item, name));
  return isObject(value) ? Object.entries(value).flatMap(([key, it]) => addressesIn(it, key)) : [];
}

/** What a config names for a browser to fetch. Some of it is no file, such as an icon's name. */
export function addressesOf(spec: AppSpec): string[] {
  const connections = spec.sources.map(({ options: { url, path } }) => ({ url, path }) as Json);
  const icons = (spec.commands ?? []).map(({ icon = '' }) => ({ icon }));
  return [spec.app, ...icons, ...nodesOf(spec).map(({ props }) => props), ...connections].flatMap(
    (it) => addressesIn(it),
  );
}

/** The path that a relative URL names, or nothing for any other URL. */
export function pathOf(url: string, base = '.'): string | undefined {
  if (/^([a-z][\w+.-]*:|[/#?]|$)/i.test(url)) return undefined;
  const written = url.replace(/[?#].*/s, '').replaceAll('\\', '/');
  try {
    return posix.join(base, decodeURIComponent(written));
  } catch {
    return posix.join(base, written);
  }
}

/** Copies files of the app's folder, and of the folders that it borrows, by their URLs. */
export class AppFiles {
  readonly files: Files = new Map();

  constructor(
    private readonly folder: string,
    private readonly borrowed: ReadonlyMap<string, { path: string; include: RegExp }>,
  ) {}

  /** Resolves to the file's bytes, or to nothing if it is missing, hidden or outside. */
  async add(path: string): Promise<Uint8Array | undefined> {
    const real = await this.#locate(path);
    if (!real || !(await stat(real)).isFile()) return undefined;
    const bytes = await readFile(real);
    this.files.set(path, bytes);
    return bytes;
  }

  /** Adds a file, or those in a folder that `accepts`. Resolves to whether there is such a thing. */
  async addTree(path: string, accepts: (path: string) => boolean): Promise<boolean> {
    const real = await this.#locate(path);
    if (!real) return false;
    if (!(await stat(real)).isDirectory()) return (await this.add(path)) !== undefined;
    const entries = await readdir(real, { withFileTypes: true });
    if (entries.some(({ name }) => name === RECORD)) return true;
    for (const entry of entries) {
      const inner = posix.join(path, entry.name);
      if (entry.isDirectory() && entry.name !== 'node_modules') await this.addTree(inner, accepts);
      else if (accepts(inner)) await this.add(inner);
    }
    return true;
  }

  async #locate(path: string): Promise<string | undefined> {
    const [url, folder] = [...this.borrowed].find(([start]) => path.startsWith(start)) ?? [];
    if (!folder) return resolveInside(this.folder, path);
    return folder.include.test(path)
      ? resolveInside(folder.path, path.slice(url!.length))
      : undefined;
  }
}
