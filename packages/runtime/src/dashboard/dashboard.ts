import { showToast } from '@nemo-web/components/toast';
import { own, type JsonObject } from '@nemo-web/config';
import { isObject, suggest } from '@nemo-web/config/internal';
import {
  BUILTINS,
  isBuiltin,
  panesOf,
  type DashboardSpec,
} from '@nemo-web/config/internal/dashboard';
import { prepareTemplates } from '@nemo-web/config/internal/tera';
import { html, LitElement, nothing } from 'lit';
import type { App } from '../app/app.js';
import { loadElement } from '../loader.js';
import { isWholePage } from '../view/routing.js';
import { followRoute, runAction } from './actions.js';
import { BrowserHistory } from './browser-history.js';
import { BUILTIN_RUNS } from './builtins.js';
import { colorOf } from './cells.js';
import { renderHeader, renderStatusBar } from './chrome.js';
import { styles } from './dashboard.styles.js';
import { Dialogs } from './dialogs.js';
import { DocumentPane, tagsFor } from './document-pane.js';
import { InputLine } from './input-line.js';
import { defaultFor, keyOf } from './keys.js';
import type { Cache } from './page-feed.js';
import { Screen } from './screen.js';
import { Trail } from './trail.js';

/** Drill-down pages, driven by keys. The app gives it `definition`, and then calls `attach`. */
export class NemoDashboard extends LitElement {
  static override styles = styles;

  app!: App;
  definition!: DashboardSpec;
  screen?: Screen;
  caseSensitive = false;
  refreshes = true;
  /** The names of the actions that are under way. */
  readonly running: string[] = [];
  readonly trail = new Trail();
  readonly cache: Cache = new Map();
  readonly dialogs = new Dialogs(this);
  readonly line = new InputLine(this);
  #history?: BrowserHistory;
  #connection = new AbortController();
  #starting?: Promise<void>;
  #isStopped = false;

  /** Starts, or follows a changed config from the page that the reader is on. */
  attach(app: App): void {
    this.app = app;
    this.cache.clear();
    this.#starting = this.#start();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    addEventListener('keydown', this.#onStrayKey, { signal: this.#connection.signal });
    if (this.hasUpdated && this.app) this.#starting = this.#start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.abort();
    this.#history = undefined;
    this.screen?.feed.close();
  }

  override focus(): void {
    if (this.screen) this.screen.pane.focus();
    if (!this.shadowRoot?.activeElement) this.#root?.focus({ preventScroll: true });
  }

  get commands(): string[] {
    const actions = this.screen?.page.actions.map(({ name }) => name) ?? [];
    return [...new Set([...Object.keys(this.definition.pages), ...actions, ...BUILTINS])];
  }

  visit(page: string, captures: JsonObject): void {
    this.#change(() => this.trail.push(page, captures, this.definition.history_size), true);
  }

  travel(steps: number): void {
    if (this.trail.can(Math.sign(steps)) && steps !== 0) this.#change(() => this.trail.move(steps));
  }

  open(): void {
    void this.run('open');
  }

  /** Runs one of the page's actions, a builtin, or goes to a page. */
  async run(name: string): Promise<void> {
    const { screen } = this;
    if (!screen) return;
    const action = screen.page.actions.find((each) => each.name === name);
    if (isBuiltin(name)) await BUILTIN_RUNS[name](this, screen);
    else if (action) await runAction(this, screen, action);
    else if (own(this.definition.pages, name)) followRoute(this, screen, { page: name });
    await screen.settled();
    if (screen === this.screen) screen.show();
  }

  /** A page's name may be followed by `name=value` pairs, which are captured. */
  runCommand(line: string): void {
    const [page = '', ...pairs] = line.split(/\s+/);
    const named = this.commands.find((name) => name.toLowerCase() === line.toLowerCase());
    if (own(this.definition.pages, page) && pairs.every((pair) => pair.includes('=')))
      this.visit(page, Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s, 2))));
    else if (named ?? line === 'q') void this.run(named ?? 'quit');
    else
      this.toast({
        title: `There is no command ${line}`,
        message: suggest(line, this.commands),
        variant: 'warning',
      });
  }

  setFilter(filter: string): void {
    if (!this.screen) return;
    this.screen.pane.state.filter = filter;
    this.screen.show();
  }

  toast(options: Parameters<typeof showToast>[1]): HTMLElement {
    // Toasts pile up from the foot of the window, where the status bar often is.
    const barTop = this.renderRoot.querySelector('footer')?.getBoundingClientRect().top ?? Infinity;
    const clearance = innerHeight - barTop;
    const isInTheWay = clearance > 0 && clearance < innerHeight / 3;
    this.style.setProperty('--_toast-clearance', isInTheWay ? `${clearance}px` : null);
    return showToast(this.renderRoot, options);
  }

  async whileRunning<T>(name: string, work: Promise<T>): Promise<T> {
    this.running.push(name);
    this.requestUpdate();
    try {
      return await work;
    } finally {
      this.running.splice(this.running.indexOf(name), 1);
      this.requestUpdate();
    }
  }

  /** A page cannot close itself, so quitting ends every source until the reader starts again. */
  stop(): void {
    this.#isStopped = true;
    this.#change(() => undefined);
  }

  /** Makes a change that removes the focused element, without the keys going to the page around. */
  keepingFocus(change: () => void): void {
    if (this.shadowRoot?.activeElement && !this.dialogs.isOpen)
      this.#root?.focus({ preventScroll: true });
    change();
    this.requestUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#starting;
    const isDone = await super.getUpdateComplete();
    if (!this.dialogs.isOpen && !this.line.mode) await this.screen?.settled();
    return isDone;
  }

  protected override render(): unknown {
    const { screen } = this;
    const stopped = html`<div class="stopped">
      <p>${this.definition?.name} has stopped.</p>
      <nemo-button label="Start again" variant="primary" @click=${this.#restart}></nemo-button>
    </div>`;
    const page =
      screen &&
      html`${renderHeader(this, screen)}
        <div class="view">${screen.content}</div>
        ${this.line.render()}${renderStatusBar(this, screen)}`;
    return html`<div class="root" tabindex="-1" @keydown=${this.#keyListener}>
        ${page ?? (this.#isStopped ? stopped : nothing)}
      </div>
      ${this.dialogs.render()}`;
  }

  protected override updated(): void {
    const { screen } = this;
    if (!screen) return;
    this.style.setProperty(
      '--_accent',
      colorOf(screen.page.color, screen.scopeOf(undefined)) ?? null,
    );
    // A list can take the focus only once it has rows.
    void screen
      .settled()
      .then(() => this.shadowRoot!.activeElement?.matches('.root, .pane') && this.focus());
  }

  get #root(): HTMLElement | null {
    return this.renderRoot?.querySelector('.root');
  }

  async #start(): Promise<void> {
    const { definition, app, trail } = this;
    if (!isObject(definition?.pages) || !own(definition.pages, definition.start)) return;
    const views = Object.values(definition.pages).flatMap(({ view }) => panesOf(view));
    const tags = views.flatMap((view) => (view.type === 'table' ? [] : tagsFor(view)));
    if (views.length > Object.keys(definition.pages).length) tags.push('nemo-split');
    await Promise.all([
      ...[...new Set(tags)].map(loadElement),
      prepareTemplates(JSON.stringify(definition)),
    ]);
    if (!this.isConnected || definition !== this.definition) return;

    const isAlone =
      app.spec?.root?.children?.length === 1 && this.parentElement?.parentElement === app.frame;
    const isFirst = !trail.current;
    if (!isFirst && this.screen) this.toast({ message: 'Reloaded' });
    trail.keepWhile((page) => Object.hasOwn(definition.pages, page));
    if (trail.current) this.#change(() => undefined);
    else this.visit(definition.start, {});
    if (!isAlone || app.sandbox || !isWholePage(app.host)) return;
    this.#history ??= new BrowserHistory(
      (depth) => this.travel(depth - trail.depth),
      this.#connection.signal,
    );
    this.#history.follow(trail.depth, false);
    this.performUpdate();
    if (isFirst) this.focus();
  }

  #change(move: () => void, isNew = false): void {
    this.keepingFocus(() => {
      this.screen?.close();
      move();
      this.line.mode = undefined;
      this.screen = this.#isStopped ? undefined : new Screen(this, this.trail.current!);
      if (this.screen) this.screen.feed.refreshes = this.refreshes;
    });
    this.#history?.follow(this.trail.depth, isNew);
  }

  readonly #restart = (): void => {
    this.#isStopped = false;
    this.#change(() => undefined);
  };

  /** When a focused button goes away, keys reach the body. On a page of its own they are still ours. */
  readonly #onStrayKey = (event: KeyboardEvent): void => {
    if (
      !this.#history ||
      event.target !== document.body ||
      event.key === 'Tab' ||
      this.dialogs.isOpen
    )
      return;
    this.#keyListener.handleEvent(event);
    if (!this.shadowRoot!.activeElement) this.focus();
  };

  /** It captures, so that a dashboard's own keys come before those of the elements. */
  readonly #keyListener = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      const key = keyOf(event);
      const path = event.composedPath().filter((node) => node instanceof Element);
      const isControlKey = (key === 'Enter' || key === 'Space') && path[0]!.matches('button, a');
      const isTyping = path.some((node) => node.matches('input, .line, nemo-dropdown-button'));
      const isCopying = key === 'Ctrl+C' && Boolean(getSelection()?.toString());
      if (!key || isControlKey || isTyping || isCopying || !this.#onKey(key, event.repeat)) return;
      event.preventDefault();
      event.stopPropagation();
    },
  };

  /** Returns whether the key was used. */
  #onKey(key: string, isRepeat: boolean): boolean {
    const { screen } = this;
    if (!screen) {
      if (key === 'Enter' && this.#isStopped) this.#restart();
      return key === 'Enter';
    }
    const { pane, page } = screen;
    const bound = own(this.definition.keys, key);
    const action =
      page.actions.find((each) => each.key === key) ??
      page.actions.find(({ name }) => name === bound);
    if (action) {
      // A key that is held down must not run a command over and over.
      if (!isRepeat) void runAction(this, screen, action);
      return true;
    }
    if (pane.claims(key)) return false;
    if (
      (key === 'h' || key === 'l') &&
      pane instanceof DocumentPane &&
      pane.moveSideways(key === 'l' ? 1 : -1)
    )
      return true;
    const name = bound && this.commands.includes(bound) ? bound : defaultFor(key);
    // With nothing to do, these keys stay the element's or the browser's.
    const isIdle =
      (name === 'open' && page.routes.length === 0) ||
      (name === 'auto_refresh' && !page.data.refresh);
    if (!name || isIdle) return false;
    void this.run(name);
    return true;
  }
}

export function defineDashboard(): void {
  if (!customElements.get('nemo-dashboard')) customElements.define('nemo-dashboard', NemoDashboard);
}
