import type { Store } from '../store/store.js';

/** Where a component's paths lead: to the store, or first to the items of the loops around it. */
export interface Scope {
  /** Goes before the ids of components in this scope. */
  readonly idPrefix: string;
  get(keys: readonly string[]): unknown;
  set(keys: readonly string[], value: unknown): void;
  /** Returns the way to stop. */
  watch(keys: readonly string[], listener: () => void): () => void;
}

export function storeScope(store: Store): Scope {
  return {
    idPrefix: '',
    get: (keys) => store.get(keys),
    set: (keys, value) => void store.set(keys, value),
    watch: (keys, listener) => store.subscribe(keys, listener),
  };
}
