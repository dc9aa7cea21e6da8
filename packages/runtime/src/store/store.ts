import { own } from '@nemo-web/config';
import { readPath, setOwn } from '@nemo-web/config/internal';

export type Listener = (value: unknown) => void;
type Container = Record<string, unknown>;

/** A path that someone listens to, or that leads to one. */
interface Branch {
  keys: readonly string[];
  listeners: Set<Listener>;
  children: Map<string, Branch>;
}

/** The containers that the store copied and has not handed out, so may change in place. */
type Unshared = Map<string, Unshared>;

/** A hidden tab gets no frames, and its listeners should not wait for ever. */
const HIDDEN_TAB_DELAY = 250;

const isContainer = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null;
const copyOf = (value: unknown): Container =>
  (Array.isArray(value) ? [...value] : { ...(value as object) }) as Container;
const branchAt = (keys: readonly string[]): Branch => ({
  keys,
  listeners: new Set(),
  children: new Map(),
});

/**
 * One tree of values. A write costs the depth of its path, however many listeners there are.
 * A value that was read is never changed afterwards, so a new identity means new content.
 */
export class Store {
  readonly #values: Container = {};
  readonly #unshared: Unshared = new Map();
  readonly #root = branchAt([]);
  /** The branches to tell in the next frame, and whether all below them are told too. */
  #changed = new Map<Branch, boolean>();
  #cancelFlush?: () => void;

  get(keys: readonly string[]): unknown {
    const value = readPath(this.#values, keys);
    if (isContainer(value)) {
      let parent: Unshared | undefined = this.#unshared;
      for (const key of keys.slice(0, -1)) parent = parent?.get(key);
      parent?.delete(keys.at(-1)!);
    }
    return value;
  }

  /** Creates missing objects on the way. Fails through a scalar, or past the end of a list. */
  set(keys: readonly string[], value: unknown): boolean {
    if (!this.#canReach(keys)) return false;
    const last = keys.at(-1)!;
    let container = this.#values;
    let unshared = this.#unshared;
    for (const key of keys.slice(0, -1)) {
      if (!unshared.has(key)) {
        setOwn<unknown>(container, key, copyOf(own(container, key)));
        unshared.set(key, new Map());
      }
      container = container[key] as Container;
      unshared = unshared.get(key)!;
    }
    // The caller may have changed the very object that it set before.
    const isSameObject = isContainer(value) && value === own(container, last);
    setOwn(container, last, isSameObject ? copyOf(value) : value);
    unshared.delete(last);
    this.#markChanged(keys);
    return true;
  }

  /** Calls `listener` at most once a frame, after a write on, above or below the path. */
  subscribe(keys: readonly string[], listener: Listener): () => void {
    const trail = [this.#root];
    for (const key of keys) {
      const { children, keys: above } = trail.at(-1)!;
      if (!children.has(key)) children.set(key, branchAt([...above, key]));
      trail.push(children.get(key)!);
    }
    // A wrapper of its own lets one function subscribe twice.
    const subscription: Listener = (value) => listener(value);
    trail.at(-1)!.listeners.add(subscription);
    return () => {
      if (!trail.at(-1)!.listeners.delete(subscription)) return;
      for (let depth = keys.length; depth > 0; depth--) {
        if (trail[depth]!.listeners.size + trail[depth]!.children.size > 0) return;
        trail[depth - 1]!.children.delete(keys[depth - 1]!);
      }
    };
  }

  /** Tells listeners now what they would hear in the next frame. */
  flush(): void {
    this.#cancelFlush?.();
    this.#cancelFlush = undefined;
    const changed = this.#changed;
    this.#changed = new Map();
    const due = new Set<Branch>();
    const addAll = (branch: Branch): void => {
      due.add(branch);
      branch.children.forEach(addAll);
    };
    changed.forEach((deep, branch) => (deep ? addAll(branch) : due.add(branch)));

    for (const { keys, listeners } of due) {
      for (const listener of [...listeners]) {
        try {
          if (listeners.has(listener)) listener(this.get(keys));
        } catch (error) {
          reportError(error);
        }
      }
    }
  }

  #canReach(keys: readonly string[]): boolean {
    let value: unknown = this.#values;
    for (const key of keys) {
      if (value == null) return true;
      if (!isContainer(value)) return false;
      if (Array.isArray(value) && !(/^\d+$/.test(key) && Number(key) <= value.length)) return false;
      value = own(value, key);
    }
    return keys.length > 0;
  }

  #markChanged(keys: readonly string[]): void {
    let branch: Branch | undefined = this.#root;
    for (const key of keys) {
      if (branch.listeners.size > 0 && !this.#changed.has(branch)) this.#changed.set(branch, false);
      branch = branch.children.get(key);
      if (!branch) break;
    }
    if (branch) this.#changed.set(branch, true);
    if (this.#changed.size === 0 || this.#cancelFlush) return;

    const frame = requestAnimationFrame(() => this.flush());
    const timer = setTimeout(() => this.flush(), HIDDEN_TAB_DELAY);
    this.#cancelFlush = () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }
}
