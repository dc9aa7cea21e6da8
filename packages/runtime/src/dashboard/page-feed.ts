import type { Json } from '@nemo-web/config';
import {
  combineSources,
  inputsFor,
  type PageData,
  type PageSpec,
  type Variables,
} from '@nemo-web/config/internal/dashboard';
import type { SourceStatus } from '@nemo-web/sources';
import { milliseconds } from '@nemo-web/sources/internal/timing';
import type { App } from '../app/app.js';
import { Expiry } from './expiry.js';
import type { Visit } from './trail.js';

/** Answers by their sources and inputs, oldest first. */
export type Cache = Map<string, { values: (Json | undefined)[]; time: number }>;

const MOST_CACHED = 30;
const SHORTEST_REFRESH = 0.1;
const SHORTEST_SANDBOXED_REFRESH = 1;
/** An answer older than the page by this much was fetched for another viewer. */
const SHARED_AGE = 1000;

export interface FeedContext {
  app: App;
  page: PageSpec;
  visit: Visit;
  variables: Variables;
  cache: Cache;
  onChange(): void;
}

/** Runs the sources of the page that is showing, and makes its rows. */
export class PageFeed {
  data?: PageData;
  status: SourceStatus = { state: 'connecting' };
  isLoading = false;
  #refreshes = true;
  #opened?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;
  #openedAt = 0;
  readonly #inputs: (Json | undefined)[][];
  readonly #cacheKey: string;
  readonly #expiries: (Expiry | undefined)[];

  constructor(private readonly context: FeedContext) {
    const { app, page, visit, variables, cache } = context;
    const specs = page.data.sources.map(({ name }) =>
      app.spec?.sources.find((source) => source.name === name),
    );
    this.#inputs = specs.map((spec) => (spec ? inputsFor(spec, variables) : []));
    this.#expiries = page.data.sources.map(({ buffer_time }) =>
      buffer_time ? new Expiry(buffer_time) : undefined,
    );
    this.#cacheKey = JSON.stringify([visit.page, this.#inputs]);
    const cached = cache.get(this.#cacheKey);
    const isFresh = cached && Date.now() - cached.time < (page.data.cache ?? 0) * 1000;
    const values = isFresh ? cached.values : visit.values;
    if (values) this.#show(values, { state: 'live', updatedAt: cached?.time });
    if (isFresh) this.#schedule();
    else this.#open();
  }

  get isStream(): boolean {
    return this.context.page.data.sources.some(({ buffer }) => buffer);
  }

  set refreshes(isOn: boolean) {
    this.#refreshes = isOn;
    if (!this.isLoading) this.#schedule();
  }

  refresh(): void {
    const { app, page } = this.context;
    const names = page.data.sources.map(({ name }) => name);
    clearTimeout(this.#timer);
    // A source that never ran has nothing to refresh, and a stream starts again from its beginning.
    if (!this.#opened || this.isStream || this.status.state === 'failed') this.#open();
    else for (const name of names) app.sources?.refresh(name);
    this.isLoading = true;
    this.context.onChange();
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#opened?.abort();
  }

  #open(): void {
    const { app, page } = this.context;
    this.close();
    const { signal } = (this.#opened = new AbortController());
    this.#openedAt = Date.now();
    this.isLoading = true;
    page.data.sources.forEach(({ name }, index) => {
      app.sources?.open(name, this.#inputs[index]!, signal);
      for (const root of ['status', 'history'])
        signal.addEventListener(
          'abort',
          app.store.subscribe([root, name], () => this.#read()),
        );
    });
    queueMicrotask(() => signal.aborted || this.#read());
  }

  #read(): void {
    const { app, page, cache, onChange } = this.context;
    const states = page.data.sources.map((use, index) => {
      const isKnown = app.spec?.sources.some(({ name }) => name === use.name);
      const left: SourceStatus = { state: 'failed', error: 'Its source was left out of the app.' };
      const status = isKnown
        ? (app.store.get(['status', use.name]) as SourceStatus | undefined)
        : left;
      const value = app.store.get(['history', use.name]) ?? app.store.get(['data', use.name]);
      const kept = Array.isArray(value) && this.#expiries[index]?.keep(value, Date.now());
      return { ...use, ...status, value: (kept || value) as Json | undefined };
    });
    const needed = states.filter(({ optional }) => !optional);
    const failed = needed.find(({ error }) => error);
    if (!failed && needed.some(({ state }) => state !== 'live')) return;

    const values = states.map(({ value }) => value);
    const updatedAt = Math.max(0, ...states.map((state) => state.updatedAt ?? 0)) || undefined;
    this.isLoading = false;
    if (failed) {
      if (this.isStream && failed.value) this.#show(values, this.status);
      const error = states.length > 1 ? `${failed.id}: ${failed.error}` : failed.error;
      this.status = { state: this.data?.rows.length ? 'stale' : 'failed', error, updatedAt };
    } else {
      this.#show(values, { state: 'live', updatedAt });
      if (page.data.cache && !this.isStream) {
        cache.delete(this.#cacheKey);
        cache.set(this.#cacheKey, { values, time: Date.now() });
        if (cache.size > MOST_CACHED) cache.delete(cache.keys().next().value!);
      }
    }
    this.#schedule();
    const isShared =
      !this.isStream && updatedAt !== undefined && updatedAt < this.#openedAt - SHARED_AGE;
    this.#openedAt = 0;
    if (isShared) this.refresh();
    else onChange();
  }

  #show(values: (Json | undefined)[], status: SourceStatus): void {
    const { page, visit } = this.context;
    const isSame = this.data && values.every((value, index) => value === visit.values?.[index]);
    if (!isSame) this.data = combineSources(page.data, values);
    visit.values = values;
    this.status = status;
  }

  /** The wait starts when an answer has come, so that a slow command is never run back to back. */
  #schedule(): void {
    const { app, page } = this.context;
    clearTimeout(this.#timer);
    if (this.isStream) return this.#scheduleExpiry();
    if (!this.#refreshes || !page.data.refresh) return;
    const shortest = app.sandbox ? SHORTEST_SANDBOXED_REFRESH : SHORTEST_REFRESH;
    const tick = (): void => (document.hidden ? this.#schedule() : this.refresh());
    this.#timer = setTimeout(tick, milliseconds(Math.max(page.data.refresh, shortest)));
  }

  /** Lines grow too old while a stream is quiet, too. */
  #scheduleExpiry(): void {
    const next = Math.min(...this.#expiries.map((expiry) => expiry?.next ?? Infinity));
    if (next === Infinity) return;
    const seconds = Math.max((next - Date.now()) / 1000, SHORTEST_REFRESH);
    this.#timer = setTimeout(() => this.#read(), milliseconds(seconds));
  }
}
