import { fromHash, toHash } from './paths.js';

/** Where a router keeps the paths that it has been at. */
export interface PathHistory {
  /** The current entry. There is none while the router is at its default. */
  readonly path: string | undefined;
  push(path: string): void;
  go(step: -1 | 1): void;
}

/** As many entries as anyone goes back through; a display that cycles pages would add for ever. */
const MAX_ENTRIES = 200;

export class MemoryHistory implements PathHistory {
  #entries: (string | undefined)[];
  #index = 0;

  constructor(start?: string) {
    this.#entries = [start];
  }

  get path(): string | undefined {
    return this.#entries[this.#index];
  }

  push(path: string): void {
    this.#entries = [...this.#entries.slice(0, this.#index + 1), path].slice(-MAX_ENTRIES);
    this.#index = this.#entries.length - 1;
  }

  go(step: -1 | 1): void {
    this.#index = Math.min(this.#entries.length - 1, Math.max(0, this.#index + step));
  }
}

/** Keeps the path in the page's URL, so that the browser's Back and deep links work. */
export class HashHistory implements PathHistory {
  #path: string | undefined;

  get path(): string | undefined {
    // A jump to an anchor in the page is no navigation.
    this.#path = location.hash ? (fromHash(location.hash) ?? this.#path) : undefined;
    return this.#path;
  }

  push(path: string): void {
    history.pushState({ nemoRouter: true }, '', new URL(toHash(path), location.href));
  }

  go(step: -1 | 1): void {
    // Only an entry that a router added is known to have the same app before it.
    if (step > 0 || (history.state as { nemoRouter?: boolean } | null)?.nemoRouter)
      history.go(step);
  }
}
