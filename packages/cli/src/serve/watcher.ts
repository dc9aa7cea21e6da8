import { watchPaths, type PathWatch } from '@nemo-web/gateway/internal';

/** Follows a changing set of paths, and runs one reload at a time. */
export class Watcher {
  #watch?: PathWatch;
  #paths = '';
  #reloading = Promise.resolve();
  #isClosed = false;

  constructor(private readonly reload: () => Promise<void>) {}

  async watch(paths: string[]): Promise<void> {
    const unique = [...new Set(paths)].sort();
    if (this.#isClosed || unique.join('\n') === this.#paths) return;
    this.#paths = unique.join('\n');
    // The old watch ends only once the new one is ready, so that no save falls between them.
    const old = this.#watch;
    this.#watch = await watchPaths(unique, () => {
      this.#reloading = this.#reloading.then(this.reload).catch(console.error);
    });
    await old?.close();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#reloading;
    await this.#watch?.close();
  }
}
