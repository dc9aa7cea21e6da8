import type { NodeSpec, RepeatSpec } from '@nemo-web/config';
import { readPath, toText } from '@nemo-web/config/internal';
import { pathOf } from '@nemo-web/config/internal/expressions';
import { Component } from './component.js';
import type { Scope } from './scope.js';

/** Each copy is real DOM. Longer lists belong in a table, which draws only what shows. */
const MOST_COPIES = 10_000;

/** The item and the index of one copy, in front of the scope around its loop. */
class ItemScope implements Scope {
  item: unknown;
  index = 0;
  idPrefix = '';
  readonly #listeners = new Set<() => void>();

  constructor(
    private readonly outer: Scope,
    private readonly repeat: RepeatSpec,
  ) {}

  get(keys: readonly string[]): unknown {
    if (keys[0] === this.repeat.item) return readPath(this.item, keys.slice(1));
    return keys[0] === this.repeat.index ? this.index : this.outer.get(keys);
  }

  set(keys: readonly string[], value: unknown): void {
    if (keys[0] !== this.repeat.item) return this.outer.set(keys, value);
    // Only a list that lives at a path has a place to write to.
    const list = pathOf(this.repeat.list);
    if (list) this.outer.set([...list, String(this.index), ...keys.slice(1)], value);
  }

  watch(keys: readonly string[], listener: () => void): () => void {
    if (keys[0] !== this.repeat.item && keys[0] !== this.repeat.index)
      return this.outer.watch(keys, listener);
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  moveTo(item: unknown, index: number): void {
    if (item === this.item && index === this.index) return;
    this.item = item;
    this.index = index;
    for (const listener of [...this.#listeners]) listener();
  }
}

/** A node with a live `n:for`: one copy for each item, kept by key, in the place of the node. */
export class Loop {
  #copies = new Map<string, Component>();
  readonly #stop: () => void;

  constructor(
    public node: NodeSpec,
    private readonly parent: Component,
  ) {
    this.#stop = parent.view.expressions!.watch(node.repeat!.list, parent.scope, () => {
      this.#sync();
      parent.arrange();
    });
    this.#sync();
  }

  get components(): Component[] {
    return [...this.#copies.values()];
  }

  /** Takes a changed node with the same `repeat`. */
  update(node: NodeSpec): void {
    this.node = node;
    for (const [key, copy] of this.#copies) copy.update(node, this.#idOf(key));
  }

  dispose(): void {
    this.#stop();
    for (const copy of this.#copies.values()) copy.dispose();
  }

  #idOf(key: string): string {
    return `${this.parent.scope.idPrefix}${this.node.id}_${key}`;
  }

  #items(): unknown[] {
    const { view, scope: outer } = this.parent;
    const list = view.expressions!.evaluate(this.node.repeat!.list, outer);
    if (!Array.isArray(list)) return [];
    if (list.length > MOST_COPIES) {
      const message = `This loop draws only the first ${MOST_COPIES.toLocaleString('en')} items.`;
      view.app.problems.report({
        severity: 'warning',
        code: 'limit',
        message,
        hint: 'use a table',
        ...this.node.at,
      });
    }
    return list.slice(0, MOST_COPIES);
  }

  #sync(): void {
    const { node, parent } = this;
    const { view, scope: outer } = parent;
    const repeat = node.repeat!;
    const earlier = this.#copies;
    const probe = new ItemScope(outer, repeat);
    this.#copies = new Map();

    this.#items().forEach((item, index) => {
      probe.moveTo(item, index);
      let key = toText((repeat.key && view.expressions!.evaluate(repeat.key, probe)) ?? index);
      // Items that share a key are all drawn.
      while (this.#copies.has(key)) key += `_${index}`;

      const kept = earlier.get(key);
      if (!kept && view.app.sandbox?.hasRoom() === false) return;
      const scope = (kept?.scope as ItemScope | undefined) ?? new ItemScope(outer, repeat);
      scope.idPrefix = `${this.#idOf(key)}_`;
      scope.moveTo(item, index);
      this.#copies.set(key, kept ?? new Component(node, this.#idOf(key), scope, view, parent));
      earlier.delete(key);
    });
    for (const copy of earlier.values()) copy.dispose();
  }
}
