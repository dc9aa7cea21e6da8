/*
 * Arrays and maps are values, copied on write. A container that may have a second holder is marked
 * `shared` and never changes again: whoever wants to change it takes a shallow copy with `own`.
 * Each one keeps running totals of all that it nests, so that limits cost nothing to check.
 */
import { checkCounts, spend } from '../limits.js';
import { compareText } from './text.js';
import type { Value } from './value.js';

export type Container = List | Dict;

export function isContainer(value: unknown): value is Container {
  // This is inlined all over the machine, where two `instanceof` tests are slow to compile.
  return typeof value === 'object' && (value as Container | null)?.shared !== undefined;
}

/** Marks a value that is about to gain a holder. */
export function share<Held>(value: Held): Held {
  if (isContainer(value)) value.shared = true;
  return value;
}

/** The value itself if it may be changed in place, and otherwise a copy that may. */
export function own<Held extends Value>(value: Held): Held {
  return isContainer(value) && value.shared ? (value.copy() as Held) : value;
}

export function checkSize<Checked extends Container>(container: Checked): Checked {
  checkCounts(container.elements, container.entries);
  return container;
}

/** Adds a child's totals to its parent's, or with a `sign` of -1 takes them away. */
function count(parent: Container, child: Value, sign: number): void {
  if (!isContainer(child)) return;
  child.shared = true;
  parent.elements += (sign * child.elements) | 0;
  parent.entries += (sign * child.entries) | 0;
}

function countAll(parent: Container, children: readonly Value[]): void {
  for (let index = 0; index < children.length; index++) count(parent, children[index] as Value, 1);
}

/** An array, or a blob, whose items are all integers from 0 to 255. */
export class List {
  shared = false;
  elements: number;
  entries = 0;

  constructor(
    public items: Value[],
    readonly isBlob = false,
  ) {
    this.elements = items.length;
    spend(items.length);
    countAll(this, items);
  }

  copy(): List {
    return this.slice(0);
  }

  slice(start: number, end?: number): List {
    return new List(this.items.slice(start, end), this.isBlob);
  }

  push(item: Value): void {
    this.items.push(item);
    this.elements++;
    count(this, item, 1);
  }

  /** Replaces `length` items at `start`, and returns the old ones. */
  splice(start: number, length: number, added: readonly Value[] = []): List {
    const removed = new List(this.items.splice(start, length), this.isBlob);
    this.elements -= removed.elements;
    this.entries -= removed.entries;
    spend(added.length + ((this.items.length - start) >> 3));
    if (added.length === 1) {
      this.items.splice(start, 0, added[0] as Value);
    } else if (added.length > 0) {
      // Spreading into `splice` would overflow the stack on a long list.
      this.items = this.items.slice(0, start).concat(added, this.items.slice(start));
    }
    this.elements += added.length;
    countAll(this, added);
    return removed;
  }
}

/** Where each key's value lies. Maps made by one literal share it, so reads can cache a slot. */
export class Layout {
  readonly slots = new Map<string, number>();
  sorted: string[] | undefined = undefined;

  constructor(
    readonly keys: string[],
    public frozen: boolean,
  ) {
    spend(keys.length * 16);
    keys.forEach((key, slot) => this.slots.set(key, slot));
  }
}

const NO_KEYS = new Layout([], true);

/** An object map. Keys never touch a JavaScript object, so none of them is special. */
export class Dict {
  shared = false;
  elements = 0;
  entries: number;

  constructor(
    public layout = NO_KEYS,
    readonly values: Value[] = [],
  ) {
    this.entries = values.length;
    countAll(this, values);
  }

  static from(entries: Iterable<readonly [string, Value]>): Dict {
    const map = new Dict();
    for (const [key, value] of entries) map.set(key, value);
    return map;
  }

  copy(): Dict {
    spend(this.values.length);
    this.layout.frozen = true;
    return new Dict(this.layout, this.values.slice());
  }

  has(key: string): boolean {
    return this.layout.slots.has(key);
  }

  get(key: string): Value {
    const slot = this.layout.slots.get(key);
    return slot === undefined ? null : (this.values[slot] as Value);
  }

  /** The slot of a key, which is added with the value `()` if it is new. */
  slotFor(key: string): number {
    const slot = this.layout.slots.get(key);
    if (slot !== undefined) return slot;
    const layout = this.#editLayout();
    layout.slots.set(key, layout.keys.push(key) - 1);
    this.entries++;
    return this.values.push(null) - 1;
  }

  set(key: string, value: Value): void {
    spend(8);
    const slot = this.slotFor(key);
    count(this, this.values[slot] as Value, -1);
    count(this, value, 1);
    this.values[slot] = value;
  }

  remove(key: string): Value {
    const slot = this.layout.slots.get(key);
    if (slot === undefined) return null;
    const removed = this.values[slot] as Value;
    const { keys, slots } = this.#editLayout();
    const lastKey = keys.pop()!;
    const lastValue = this.values.pop() as Value;
    slots.delete(key);
    if (lastKey !== key) {
      keys[slot] = lastKey;
      slots.set(lastKey, slot);
      this.values[slot] = lastValue;
    }
    this.entries--;
    count(this, removed, -1);
    return removed;
  }

  /** The keys in code-point order. */
  keys(): readonly string[] {
    const { layout } = this;
    spend(layout.keys.length * (layout.sorted ? 8 : 100));
    return (layout.sorted ??= layout.keys.slice().sort(compareText));
  }

  pairs(): [string, Value][] {
    return this.keys().map((key) => [key, this.get(key)]);
  }

  #editLayout(): Layout {
    if (this.layout.frozen) this.layout = new Layout(this.layout.keys.slice(), false);
    this.layout.sorted = undefined;
    return this.layout;
  }
}
