import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { emit } from '../internal/events.js';
import { NemoElement } from '../internal/nemo-element.js';
import { ChildrenController, childrenOf } from '../internal/children.js';
import type { NemoRoute } from '../route/route.js';
import { HashHistory, MemoryHistory, type PathHistory } from './histories.js';
import { matchRoute, normalizePath, type RouteParams } from './paths.js';
import { styles } from './router.styles.js';

export type RouterHistory = 'memory' | 'hash';

/** Routes that send the router to each other as they are entered would never end. */
const MAX_REDIRECTS = 50;

/**
 * @summary Shows the first `<nemo-route>` that matches its path.
 * @tag nemo-router
 * @configAlias scroll scrollable
 * @slot - `<nemo-route>` children.
 * @fires nemo-navigate - The path changed, or the first one was set. `detail` has `path` and `params`. The old route's `nemo-leave` and the new one's `nemo-enter` follow.
 */
export class NemoRouter extends NemoElement {
  static override styles = styles;

  /** The path that it starts at. */
  @property() default: string = '/';
  /** Makes it the router of links that name none. */
  @property({ type: Boolean }) primary: boolean = false;
  /** `hash` keeps the path in the page's URL, so that Back and deep links work. */
  @property() history: RouterHistory = 'memory';

  #entries: PathHistory = new MemoryHistory();
  #shown?: { path: string; params: RouteParams; route?: NemoRoute };
  #moves: (() => void)[] = [];
  #isMoving = false;

  constructor() {
    super();
    new ChildrenController(this);
  }

  /** The current path. */
  get path(): string {
    return this.#shown?.path ?? normalizePath(this.default ?? '');
  }

  /** What the current route's `:name` segments captured. */
  get params(): RouteParams {
    return this.#shown?.params ?? {};
  }

  /** Goes to a path, dropping the forward history. From a router's event, it waits for the rest. */
  navigate(path: string): void {
    this.#move(() => {
      if (normalizePath(path) !== this.#wantedPath) this.#entries.push(normalizePath(path));
    });
  }

  /** Goes to the path before, if there is one. */
  back(): void {
    this.#move(() => this.#entries.go(-1));
  }

  /** Undoes `back`. */
  forward(): void {
    this.#move(() => this.#entries.go(1));
  }

  readonly #onLocationChange = (): void => {
    if (this.history === 'hash') this.#move();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('popstate', this.#onLocationChange);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('popstate', this.#onLocationChange);
  }

  get #wantedPath(): string {
    return this.#entries.path ?? normalizePath(this.default ?? '');
  }

  /** Changes the history and shows the result, after any move that is under way. */
  #move(change?: () => void): void {
    if (change) this.#moves.push(change);
    if (this.#isMoving || !this.hasUpdated) return;
    this.#isMoving = true;
    try {
      let count = 0;
      // Moves asked for before the first route was shown only choose where it starts.
      if (!this.#shown) for (const move of this.#moves.splice(0)) move();
      do {
        this.#moves.shift()?.();
        this.#show();
      } while (this.#moves.length > 0 && ++count < MAX_REDIRECTS);
      if (this.#moves.length > 0) console.warn(`Routes redirect in a loop at "${this.path}".`);
    } finally {
      this.#moves = [];
      this.#isMoving = false;
    }
  }

  #show(): void {
    const path = this.#wantedPath;
    const routes = childrenOf(this, 'nemo-route');
    const route = routes.find((candidate) => matchRoute(candidate.path ?? '', path));
    const params = (route && matchRoute(route.path ?? '', path)) ?? {};
    const before = this.#shown;
    this.#shown = { path, params, route };
    for (const candidate of routes) candidate.active = candidate === route;
    if (path === before?.path && route === before.route) return;

    // A new page starts at its top.
    if (before && this.primary) this.closest('[scroll]')?.scrollTo({ top: 0 });
    emit(this, 'nemo-navigate', { path, params });
    if (before?.route) emit(before.route, 'nemo-leave');
    if (route) emit(route, 'nemo-enter');
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('history')) return;
    this.#entries =
      this.history === 'hash' ? new HashHistory() : new MemoryHistory(this.#shown?.path);
  }

  protected override updated(): void {
    this.#move();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
