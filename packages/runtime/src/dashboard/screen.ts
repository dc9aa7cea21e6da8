import type { Json } from '@nemo-web/config';
import {
  panesOf,
  scopeOf,
  tryRender,
  type DashboardSpec,
  type PageSpec,
  type Variables,
  type ViewSpec,
} from '@nemo-web/config/internal/dashboard';
import type { App } from '../app/app.js';
import type { RowScope } from './cells.js';
import { DocumentPane } from './document-pane.js';
import { PageFeed, type Cache } from './page-feed.js';
import type { Pane } from './pane.js';
import { TablePane } from './table-pane.js';
import type { Visit } from './trail.js';

export interface ScreenHost {
  app: App;
  definition: DashboardSpec;
  cache: Cache;
  caseSensitive: boolean;
  requestUpdate(): void;
  open(): void;
}

function pageVariables({ app, definition }: ScreenHost, { page, captures }: Visit): Variables {
  const ofCommand = ['preferences', 'arguments'].map((root) => [root, app.store.get([root])]);
  const extras = { ...Object.fromEntries(ofCommand), page: { id: page } };
  return { fixed: definition.scope, captures, extras };
}

/** Puts the panes' boxes, which it takes from the start of `boxes`, into the view's splits. */
function arrange(
  { panes, direction = 'horizontal', sizes }: ViewSpec,
  boxes: HTMLElement[],
): HTMLElement {
  const parts = panes.map((pane) => ('panes' in pane ? arrange(pane, boxes) : boxes.shift()!));
  if (parts.length === 1) return parts[0]!;
  const split = Object.assign(document.createElement('nemo-split'), { direction, sizes });
  split.append(...parts);
  return split;
}

/** The page that is showing: its data and its panes. */
export class Screen {
  readonly page: PageSpec;
  readonly feed: PageFeed;
  panes: Pane[] = [];
  /** The one pane, or the split that holds them. */
  content!: HTMLElement;

  constructor(
    private readonly host: ScreenHost,
    readonly visit: Visit,
  ) {
    const { app, definition, cache } = host;
    this.page = definition.pages[visit.page]!;
    const variables = pageVariables(host, visit);
    this.feed = new PageFeed({
      app,
      page: this.page,
      visit,
      variables,
      cache,
      onChange: () => this.show(),
    });
    this.#build();
  }

  get pane(): Pane {
    return this.panes[this.visit.activePane] ?? this.panes[0]!;
  }

  get table(): TablePane | undefined {
    return [this.pane, ...this.panes].find((pane) => pane instanceof TablePane);
  }

  get row(): Json | undefined {
    return (this.table ?? this.pane).row;
  }

  /** The selected rows, or else the current one. */
  get targets(): (Json | undefined)[] {
    const ticked = this.table?.tickedRows ?? [];
    return ticked.length > 0 ? ticked : [this.row];
  }

  titleOf(visit = this.visit): string {
    const { definition } = this.host;
    const scope = scopeOf(pageVariables(this.host, visit));
    return tryRender(definition.pages[visit.page]?.title, scope) || visit.page;
  }

  variables(row: Json | undefined, cell?: { value: Json | undefined }): Variables {
    const shared = pageVariables(this.host, this.visit);
    const extras = { ...shared.extras, sources: this.feed.data?.sources, ...cell };
    return { ...shared, row, extras };
  }

  readonly scopeOf: RowScope = (row, cell) => scopeOf(this.variables(row, cell));

  /** Gives the panes what is new. */
  show(): void {
    const { table, feed, host } = this;
    const content = { data: feed.data, status: feed.status, caseSensitive: host.caseSensitive };
    const only = (value: Json | undefined): typeof content => ({
      ...content,
      data: value === undefined ? undefined : { document: value, rows: [value], sources: {} },
    });
    for (const pane of this.panes) {
      if (this.visit.raw) pane.show(only(this.visit.raw.value));
      else pane.show(table && !(pane instanceof TablePane) ? only(table.row) : content);
    }
    host.requestUpdate();
    void this.settled().then(() => this.#follow());
  }

  /** Resolves when the panes have taken in every key so far. */
  async settled(): Promise<void> {
    await Promise.all(this.panes.map(({ element }) => element?.updateComplete));
  }

  /** Shows the current row as YAML, or the view again. */
  toggleRaw(): void {
    const { visit } = this;
    const value = this.row ?? this.feed.data?.document ?? null;
    this.#save();
    visit.raw = visit.raw ? undefined : { value, panes: [] };
    this.#build();
  }

  close(): void {
    this.#save();
    this.feed.close();
  }

  #save(): void {
    for (const pane of this.panes) pane.save();
  }

  /** Beside a table, the other panes show its current row. */
  #follow(): void {
    const { table } = this;
    const isBehind =
      table && this.panes.some((pane) => pane instanceof DocumentPane && pane.given !== table.row);
    if (isBehind) this.show();
    else this.host.requestUpdate();
  }

  #build(): void {
    const { visit, host } = this;
    const layout: ViewSpec = visit.raw ? { panes: [{ type: 'yaml' }] } : this.page.view;
    this.panes = panesOf(layout).map((view, index) => {
      const state = ((visit.raw ?? visit).panes[index] ??= { filter: '' });
      const pane =
        view.type === 'table'
          ? new TablePane(view, state, this.scopeOf, this.titleOf())
          : new DocumentPane(view, state, this.scopeOf);
      // The elements' events do not bubble.
      const on = (type: string, listener: (event: Event) => unknown): void =>
        pane.box.addEventListener(type, listener, true);
      on('nemo-activate', () => pane instanceof TablePane && host.open());
      on('nemo-retry', () => this.feed.refresh());
      on(
        'nemo-filter',
        (event) => (state.filter = (event as CustomEvent<{ value: string }>).detail.value),
      );
      on('focusin', () => visit.raw ?? (visit.activePane = index));
      for (const type of ['keyup', 'click', 'focusin', 'nemo-select', 'nemo-toggle', 'nemo-filter'])
        on(type, () => queueMicrotask(() => void this.settled().then(() => this.#follow())));
      return pane;
    });
    this.content = arrange(
      layout,
      this.panes.map(({ box }) => box),
    );
    this.show();
  }
}
