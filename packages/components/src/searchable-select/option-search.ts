import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { toChoices, type Choice, type ChoiceInit } from '../internal/form/choices.js';

/** Fetches the options for what the user typed. The signal aborts when they are no longer wanted. */
export type OptionLoader = (query: string, signal: AbortSignal) => Promise<ChoiceInit[]>;

/** Runs a loader after a pause in typing. Only the newest search may publish. */
export class OptionSearch implements ReactiveController {
  results: Choice[] = [];
  isPending = false;
  error?: string;

  readonly #host: ReactiveControllerHost;
  #timer?: ReturnType<typeof setTimeout>;
  #abort?: AbortController;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  start(loader: OptionLoader, query: string, delay: number): void {
    this.stop();
    const { signal } = (this.#abort = new AbortController());
    this.isPending = true;
    this.error = undefined;
    this.#timer = setTimeout(() => void this.#run(loader, query, signal), delay);
    this.#host.requestUpdate();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#abort?.abort();
    this.isPending = false;
  }

  hostDisconnected(): void {
    this.stop();
  }

  async #run(loader: OptionLoader, query: string, signal: AbortSignal): Promise<void> {
    let results: Choice[] = [];
    let error: string | undefined;
    try {
      results = toChoices(await loader(query, signal));
    } catch (cause) {
      error = cause instanceof Error ? cause.message : String(cause);
    }
    if (signal.aborted) return;
    this.results = results;
    this.error = error;
    this.isPending = false;
    this.#host.requestUpdate();
  }
}
