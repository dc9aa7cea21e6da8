import { own, type ComponentEntry, type NodeSpec } from '@nemo-web/config';
import { isEqual, propertyName } from '@nemo-web/config/internal';
import { arrange } from './arrange.js';
import { bind, type Binding } from './binding.js';
import { eventsOf, handleEvent } from './events.js';
import type { Loop } from './loop.js';
import { fingerprint, isAnonymous, matchChildren } from './match.js';
import { asPropertyType, defaultOf, fieldName, readField } from './properties.js';
import type { Scope } from './scope.js';
import type { View } from './view.js';

/**
 * A node of the spec while the app runs. It has properties and bindings from the start, and an
 * element only once it is drawn.
 */
export class Component {
  element?: HTMLElement;
  /** Absent for a node in error. */
  readonly entry?: ComponentEntry;
  #children: (Component | Loop)[] = [];
  /** What bindings and scripts have set. */
  #values?: Map<string, unknown>;
  #bindings: Binding[];
  /** False while the children of a page or a tab wait for it to be shown. */
  #isOpen: boolean;

  constructor(
    public node: NodeSpec,
    public id: string,
    readonly scope: Scope,
    readonly view: View,
    public parent?: Component,
  ) {
    this.entry = node.error ? undefined : view.entryOf(node.type);
    this.#isOpen = !this.entry?.lazy;
    view.register(this);
    this.#bindings = bind(this);
    if (node.children) this.#children = node.children.map((child) => this.#adopt(child));
  }

  /** Its children, with each loop's copies in the loop's place. */
  get children(): Component[] {
    return this.#children.flatMap((child) =>
      child instanceof Component ? child : child.components,
    );
  }

  /** A property, by any of its config names. One in the catalogue that is unset is its default. */
  get(written: string): unknown {
    const { element, entry } = this;
    const name = propertyName(entry, written);
    if (name && element) return readField(element, name);
    const value = this.#valueOf(name ?? written);
    return name
      ? (asPropertyType(entry!.properties[name]!, value) ?? defaultOf(entry!.tag, name))
      : value;
  }

  /** Sets a property; nothing unsets it. A name that the element lacks is only remembered. */
  set(written: string, value: unknown): void {
    const name = propertyName(this.entry, written);
    (this.#values ??= new Map()).set(name ?? written, value);
    if (name && this.element)
      this.#write(name, asPropertyType(this.entry!.properties[name]!, value));
  }

  /** Creates the element, and those of its children that are due. */
  draw(): HTMLElement {
    if (this.element) return this.element;
    const { node, entry, view } = this;
    const element = entry
      ? document.createElement(entry.tag)
      : view.app.problems.placeholder(node.error);
    this.element = element;
    this.#identify();
    if (entry) {
      const given = entry.presets ? { ...entry.presets, ...node.props } : node.props;
      for (const name in given)
        if (Object.hasOwn(entry.properties, name)) this.#write(name, given[name]);
      this.#values?.forEach((value, name) => this.set(name, value));
      this.#listen();
    }
    view.decorate(this);
    this.arrange();
    return element;
  }

  /** Puts the children's elements in order. */
  arrange(): void {
    if (!this.element || !this.#isOpen || this.#children.length === 0) return;
    arrange(
      this.element,
      this.children.map((child) => child.draw()),
    );
  }

  /** Follows a changed config. What it did not change stays as the user or a script left it. */
  update(node: NodeSpec, id: string): void {
    const before = this.node;
    this.view.unregister(this);
    this.node = node;
    this.id = id;
    this.view.register(this);

    const names = Object.keys({ ...before.props, ...node.props });
    const changed = names.filter(
      (name) => !isEqual(own(before.props, name), own(node.props, name)),
    );
    if (changed.length > 0 || fingerprint(before.bindings) !== fingerprint(node.bindings)) {
      const isBound = (name: string): boolean =>
        node.bindings?.some(({ target }) => target === name) ?? false;
      const unbound = (before.bindings ?? [])
        .map(({ target }) => target)
        .filter((name) => !isBound(name));
      for (const name of [...changed, ...unbound]) this.set(name, own(node.props, name));
      for (const binding of this.#bindings) binding.stop();
      this.#bindings = bind(this);
    }

    this.#updateChildren(node.children ?? []);
    if (!this.element) return;
    this.#identify();
    this.#listen();
    this.view.decorate(this);
    this.arrange();
  }

  /** Adds a child at the end, as scripts do. */
  append(node: NodeSpec): Component {
    const child = new Component(node, node.id, this.scope, this.view, this);
    this.#children.push(child);
    if (this.element && this.#isOpen) this.element.append(child.draw());
    return child;
  }

  /** Takes it out of its parent, to be put in another or disposed of. */
  detach(): void {
    if (this.parent)
      this.parent.#children = this.parent.#children.filter((child) => child !== this);
  }

  remove(): void {
    this.detach();
    this.dispose();
  }

  dispose(): void {
    this.view.unregister(this);
    for (const binding of this.#bindings) binding.stop();
    for (const child of this.#children) child.dispose();
    this.element?.remove();
  }

  /** Reads every binding here and below again, as when a script that one uses has loaded. */
  refresh(): void {
    for (const binding of this.#bindings) binding.refresh();
    for (const child of this.children) child.refresh();
  }

  /** Lets the bindings set their values once more, even if those have not changed. */
  forgetShown(): void {
    for (const binding of this.#bindings) binding.forget();
  }

  writeBack(): void {
    for (const binding of this.#bindings) binding.writeBack?.();
  }

  handleEvent(event: Event): void {
    if (event.type === 'nemo-show' && event.target === this.element && !this.#isOpen) {
      this.#isOpen = true;
      this.arrange();
    }
    handleEvent(this, event);
  }

  #valueOf(name: string): unknown {
    if (this.#values?.has(name)) return this.#values.get(name);
    return own(this.node.props, name) ?? own(this.entry?.presets, name);
  }

  #write(name: string, value: unknown): void {
    if (this.view.app.sandbox?.permits(this, name, value) === false) return;
    Reflect.set(this.element!, fieldName(name), value ?? defaultOf(this.entry!.tag, name));
  }

  #identify(): void {
    const { element, node } = this;
    if (!isAnonymous(node)) element!.id = this.id;
    if (element!.slot !== (node.slot ?? '')) element!.slot = node.slot ?? '';
  }

  #listen(): void {
    // Adding the same listener again does nothing, so an update may simply repeat this.
    for (const type of eventsOf(this)) this.element!.addEventListener(type, this);
    if (!this.#isOpen) this.element!.addEventListener('nemo-show', this);
  }

  #adopt(node: NodeSpec): Component | Loop {
    const { scope, view } = this;
    if (node.repeat) return new view.Loop!(node, this);
    const id = scope.idPrefix + node.id;
    const moved = view.claim(node, id, this);
    if (!moved) return new Component(node, id, scope, view, this);
    moved.detach();
    // Its old parent may be about to become its child.
    moved.element?.remove();
    moved.parent = this;
    moved.update(node, id);
    return moved;
  }

  #updateChildren(nodes: readonly NodeSpec[]): void {
    const old = this.#children;
    const matches = matchChildren(old, nodes);
    const kept = new Set(matches);
    this.#children = [];
    for (const child of old) if (!kept.has(child)) this.view.retire(child);
    for (const child of kept) this.view.keep(child);
    this.#children = nodes.map((node, index) => {
      matches[index]?.update(node, this.scope.idPrefix + node.id);
      return matches[index] ?? this.#adopt(node);
    });
  }
}
