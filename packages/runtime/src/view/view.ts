import {
  own,
  type AppSpec,
  type Catalogue,
  type ComponentEntry,
  type Expression,
  type NodeSpec,
} from '@nemo-web/config';
import { loadCatalogue, splitPath } from '@nemo-web/config/internal';
import type { Mode } from '@nemo-web/themes/tokens';
import type { App } from '../app/app.js';
import type { NemoDashboard } from '../dashboard/dashboard.js';
import { loadElement } from '../loader.js';
import { arrange } from './arrange.js';
import { Component } from './component.js';
import type { Expressions } from './expressions.js';
import { growsByRule, wantsPageMargin } from './layout.js';
import type { Loop } from './loop.js';
import { isAnonymous, kindOf } from './match.js';
import { connectRouter } from './routing.js';
import { storeScope, type Scope } from './scope.js';

const PARTS = ['header', 'root', 'footer'] as const;

function expressionsOf({ bindings = [], repeat }: NodeSpec): Expression[] {
  const bound = bindings.flatMap((binding) => ('expression' in binding ? binding.expression : []));
  return repeat ? [...bound, repeat.list, repeat.key ?? repeat.list] : bound;
}

function focusedIn(root: DocumentOrShadowRoot | null): Element | null {
  const focused = root?.activeElement ?? null;
  return focused && (focusedIn(focused.shadowRoot) ?? focused);
}

/** The components of an app, kept in step with its spec. */
export class View {
  /** Fetched for a config that has live expressions or loops. */
  expressions?: Expressions;
  Loop?: typeof Loop;
  readonly scope: Scope;
  #catalogue: Catalogue = {};
  readonly #byId = new Map<string, Component>();
  readonly #parts: Partial<Record<(typeof PARTS)[number], Component>> = {};
  /** Elements whose first drawing `drawn` has yet to wait for. */
  #undrawn?: HTMLElement[];
  /** During an update: the components that no node has claimed yet, and those that lost their place. */
  #unclaimed = new Map<string, Component>();
  readonly #retired = new Set<Component | Loop>();
  #welcome?: HTMLElement;
  #focused: HTMLElement | null = null;

  constructor(readonly app: App) {
    this.scope = storeScope(app.store);
    app.frame.addEventListener('nemo-toggle-mode', this.#toggleMode, true);
    app.frame.addEventListener('nemo-url', this.#resolveUrl);
    app.frame.addEventListener('nemo-problem', (event) => {
      event.preventDefault();
      app.problems.report({ ...(event as CustomEvent).detail, severity: 'warning' });
    });
    app.frame.addEventListener('nemo-transport', (event) => {
      (event as CustomEvent<{ transport?: unknown }>).detail.transport ??= app.network;
    });
  }

  get components(): Component[] {
    return [...this.#byId.values()];
  }

  find(id: string): Component | undefined {
    return this.#byId.get(id);
  }

  entryOf(type: string): ComponentEntry | undefined {
    return own(this.#catalogue, type) ?? own(this.app.plugins?.components, type);
  }

  /** The declared source that a node's bindings read, if any. */
  sourceOf({ bindings = [] }: NodeSpec): string | undefined {
    const names = bindings.flatMap((binding) =>
      'source' in binding ? splitPath(binding.source).slice(1, 2) : [],
    );
    return names.find((name) => this.app.spec?.sources.some((source) => source.name === name));
  }

  /** Fetches, all at once, the elements and the helpers that these nodes need. */
  async prepare(nodes: NodeSpec[]): Promise<void> {
    const types = [...new Set(nodes.map(({ type }) => type))];
    const catalogue = await loadCatalogue(types);
    this.#catalogue = { ...this.#catalogue, ...catalogue };
    const tags = new Set(types.map((type) => this.entryOf(type)?.tag));
    const elements = [...tags].map(async (tag) => {
      try {
        if (tag === 'nemo-dashboard') (await import('../dashboard/dashboard.js')).defineDashboard();
        else if (tag) await loadElement(tag);
      } catch (error) {
        const message = `The code for <${tag}> could not be fetched: ${String(error)}`;
        this.app.problems.report({ severity: 'error', code: 'load-failed', message });
      }
    });
    await Promise.all([...elements, this.#prepareExpressions(nodes.flatMap(expressionsOf))]);
  }

  /** Draws a spec, or changes what is drawn as little as it can. */
  show(spec: AppSpec | undefined): void {
    const { frame, host, problems } = this.app;
    this.#focused ??= focusedIn(host.shadowRoot) as HTMLElement | null;
    this.#undrawn = [];
    this.#unclaimed = new Map(this.#byId);
    for (const name of PARTS) this.#showPart(name, spec?.[name]);

    this.#welcome?.remove();
    this.#welcome = spec && !spec.root ? problems.placeholder() : undefined;
    const { header, root, footer } = this.#parts;
    arrange(
      frame,
      [
        header?.draw(),
        root?.draw() ?? this.#welcome,
        footer?.draw(),
        frame.querySelector(':scope > .problems'),
      ].filter((part) => part != null),
    );
    root?.element!.classList.add('root');
    root?.element!.classList.toggle('padded', wantsPageMargin(root.node));

    for (const retired of this.#retired) retired.dispose();
    this.#retired.clear();
    this.#unclaimed.clear();
    this.showMode(this.app.theming.mode);
  }

  /** Resolves when the elements have drawn, and those that their drawing brought in. */
  async drawn(): Promise<void> {
    const undrawn = this.#undrawn ?? [];
    do {
      await Promise.allSettled(
        undrawn
          .splice(0)
          .map((element) => (element as { updateComplete?: Promise<unknown> }).updateComplete),
      );
    } while (undrawn.length > 0);
    if (undrawn !== this.#undrawn) return;
    this.#undrawn = undefined;
    // An element that changed its place lost the focus, and can take it again only now.
    if (document.activeElement === document.body) this.#focused?.focus({ preventScroll: true });
    this.#focused = null;
  }

  /** Reads every binding again. */
  refresh(): void {
    for (const part of Object.values(this.#parts)) part?.refresh();
  }

  showMode(mode: Mode): void {
    for (const bar of this.app.frame.querySelectorAll('nemo-header-bar'))
      Reflect.set(bar, 'mode', mode);
  }

  /** Gives a new or updated element what the app as a whole decides for it. */
  decorate(component: Component): void {
    const { node, element, entry, parent } = component;
    this.#undrawn?.push(element!);
    if (entry?.tag === 'nemo-svg' && node.handlers?.click) {
      Reflect.set(element!, 'interactive', true);
    } else if (entry?.tag === 'nemo-stack') {
      const grow = growsByRule(node, parent?.node, this.#parts.root?.node);
      if (grow || element!.hasAttribute('grow')) Reflect.set(element!, 'grow', grow);
    } else if (entry?.tag === 'nemo-html') {
      Reflect.set(element!, 'unsafe', this.app.host.unsafeHtml && !this.app.sandbox);
    } else if (entry?.tag === 'nemo-dashboard') {
      (element as NemoDashboard).attach(this.app);
    } else if (entry?.tag === 'nemo-header-bar') {
      Reflect.set(element!, 'mode', this.app.theming.mode);
    } else if (entry?.tag === 'nemo-router' && !element!.isConnected) {
      connectRouter(component);
    }
  }

  register(component: Component): void {
    this.#byId.set(component.id, component);
    this.app.sandbox?.components.add(component);
  }

  unregister(component: Component): void {
    this.app.sandbox?.components.delete(component);
    if (this.#byId.get(component.id) === component) this.#byId.delete(component.id);
  }

  /** The component that a changed config has moved under `parent` from elsewhere. */
  claim(node: NodeSpec, id: string, parent: Component): Component | undefined {
    const moved = isAnonymous(node) ? undefined : this.#unclaimed.get(id);
    if (!moved || moved.scope !== parent.scope || kindOf(moved.node) !== kindOf(node))
      return undefined;
    this.keep(moved);
    this.#retired.delete(moved);
    return moved;
  }

  /** Marks a child as continued, so that no other node claims it. */
  keep(child: Component | Loop | undefined): void {
    if (child instanceof Component && this.#unclaimed.get(child.id) === child)
      this.#unclaimed.delete(child.id);
  }

  /** Disposes of a child when the update ends, unless a node elsewhere claims it first. */
  retire(child: Component | Loop): void {
    this.#retired.add(child);
  }

  async #prepareExpressions(expressions: Expression[]): Promise<void> {
    if (expressions.length === 0) return;
    const [{ Expressions }, { Loop }] = await Promise.all([
      import('./expressions.js'),
      import('./loop.js'),
    ]);
    this.expressions = await Expressions.load(expressions);
    this.Loop = Loop;
  }

  #showPart(name: (typeof PARTS)[number], node: NodeSpec | undefined): void {
    const old = this.#parts[name];
    this.keep(old);
    if (old && node && kindOf(old.node) === kindOf(node)) return old.update(node, node.id);
    if (old) this.retire(old);
    this.#parts[name] = node && new Component(node, node.id, this.scope, this);
  }

  readonly #toggleMode = (event: Event): void => {
    void this.app.theming.choose({ mode: (event as CustomEvent<{ value: Mode }>).detail.value });
  };

  /** Images and links are relative to the config, like all its other files. */
  readonly #resolveUrl = (event: Event): void => {
    const { detail } = event as CustomEvent<{ url: string }>;
    try {
      if (!detail.url.startsWith('#')) detail.url = this.app.network.resolve(detail.url);
    } catch {
      event.preventDefault();
    }
  };
}
