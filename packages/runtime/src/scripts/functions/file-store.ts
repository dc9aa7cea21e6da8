/** The version of the stored form: one item a file, with a character for each byte. */
const FORMAT = 1;

/** Browsers give a whole site about five times this. */
export const MAX_FILE_SIZE = 1024 * 1024;

/**
 * The private files of one app. They are in local storage, which unlike IndexedDB has stored a
 * write before the page can be reloaded. A folder is only the start of some file's path.
 */
export class FileStore {
  readonly #prefix: string;
  /** Writes that are waiting for the end of the handler. `null` is a removal. */
  readonly #pending = new Map<string, string | null>();

  constructor(
    appId: string,
    /** Reading `localStorage` throws where it is blocked, so that is left until it is needed. */
    private readonly storage: () => Storage,
    private readonly onFailure: (message: string) => void,
  ) {
    this.#prefix = `nemo-files:${FORMAT}:${JSON.stringify(appId)}:`;
  }

  read(path: string): string | null {
    const pending = this.#pending.get(path);
    return pending === undefined ? this.storage().getItem(this.#prefix + path) : pending;
  }

  write(path: string, bytes: string | null): void {
    if (bytes && bytes.length > MAX_FILE_SIZE)
      throw new Error(`${path} would pass the limit of 1 MB`);
    if (this.#pending.size === 0) queueMicrotask(() => this.#flush());
    this.#pending.set(path, bytes);
  }

  /** The paths of the files in a folder, at any depth. */
  under(folder: string): string[] {
    const storage = this.storage();
    const stored = Array.from({ length: storage.length }, (_, index) => storage.key(index)!)
      .filter((key) => key.startsWith(this.#prefix))
      .map((key) => key.slice(this.#prefix.length));
    const start = folder.replace(/\/?$/, '/');
    return [...new Set([...stored, ...this.#pending.keys()])]
      .filter((path) => path.startsWith(start) && this.#pending.get(path) !== null)
      .sort();
  }

  #flush(): void {
    for (const [path, bytes] of this.#pending) {
      try {
        if (bytes === null) this.storage().removeItem(this.#prefix + path);
        else this.storage().setItem(this.#prefix + path, bytes);
      } catch (error) {
        this.onFailure(`The file ${path} could not be saved: ${(error as Error).message}`);
      }
    }
    this.#pending.clear();
  }
}
