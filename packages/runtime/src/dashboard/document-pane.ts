import type { NemoLogs } from '@nemo-web/components/logs';
import type { Json } from '@nemo-web/config';
import { isObject, toText } from '@nemo-web/config/internal';
import type { DetailView, TextView } from '@nemo-web/config/internal/dashboard';
import { columnOf, type RowScope } from './cells.js';
import { Pane, type Motion, type PaneContent, type PaneState } from './pane.js';

/** Longer text is not coloured, but shown by the element that draws only the lines in view. */
const LONGEST_COLOURED = 100_000;
const SIDEWAYS_STEP = 40;

function syntaxOf(text: string): string | undefined {
  if (/^(---|apiVersion:|kind:)/m.test(text)) return 'yaml';
  if (/^diff --git /m.test(text)) return 'diff';
  return text.startsWith('<') ? 'xml' : undefined;
}

/** The elements that a view of this type may need. */
export function tagsFor({ type }: DetailView | TextView): string[] {
  if (type === 'detail') return ['nemo-detail', 'nemo-data-view'];
  return type === 'logs' ? ['nemo-logs'] : ['nemo-data-view', 'nemo-logs', 'nemo-code'];
}

/** A detail, text, YAML or logs view. What it is given decides which element shows it. */
export class DocumentPane extends Pane {
  row: Json | undefined;
  /** The value that it was last given. */
  given: Json | undefined;
  #isPlaced = false;
  readonly #sections?: { title?: string; fields: ReturnType<typeof columnOf>[] }[];

  constructor(
    private readonly view: DetailView | TextView,
    state: PaneState,
    scopeOf: RowScope,
  ) {
    super(state);
    if (view.type !== 'detail') return;
    this.#sections = view.sections.map(({ title, fields }) => ({
      title,
      fields: fields.map((field) => columnOf(field, scopeOf)),
    }));
  }

  get #logs(): NemoLogs | null {
    return this.box.querySelector('nemo-logs');
  }

  override get summary(): string {
    const logs = this.view.type === 'logs' && this.#logs;
    if (!logs) return '';
    return [logs.paused ? 'Paused' : logs.follow && 'Following', logs.wrap && 'Wrapped']
      .filter(Boolean)
      .join(' · ');
  }

  override claims(key: string): boolean {
    return (
      'filters' in this.view && Boolean(this.view.filters?.some((filter) => filter.key === key))
    );
  }

  show({ data, status, caseSensitive }: PaneContent): void {
    const { view, state } = this;
    const { filter } = state;
    const shared = { status, filter, caseSensitive, flex: 1 };
    this.given = data?.document;
    this.row = view.type === 'logs' ? undefined : data?.rows[0];
    const value = data?.rows.length === 1 ? this.row : data?.document;
    if (view.type === 'detail' && filter) {
      this.#use(
        'nemo-data-view',
        { ...shared, data: this.#fieldTexts() },
        { format: 'yaml', depth: 2 },
      );
    } else if (view.type === 'detail') {
      this.#use(
        'nemo-detail',
        { data: this.row, status, bordered: true },
        { sections: this.#sections },
      );
    } else if (view.type === 'logs') {
      this.#useLogs(view, {
        ...shared,
        data: data?.document,
        language: view.syntax,
        emptyText: 'Waiting for data…',
      });
    } else if (typeof value !== 'string') {
      const format = view.type === 'yaml' || view.syntax === 'yaml' ? 'yaml' : 'json';
      this.#use('nemo-data-view', { ...shared, data: value ?? undefined }, { format, depth: 12 });
    } else {
      const language = view.syntax ?? syntaxOf(value);
      const isColoured =
        language && value && value.length < LONGEST_COLOURED && !filter && !status.error;
      if (isColoured)
        this.#use(
          'nemo-code',
          { content: value, language },
          { wrap: view.wrap, lineNumbers: view.line_numbers },
        );
      else this.#useLogs(view, { ...shared, data: value });
    }
    if (!data || this.#isPlaced) return;
    this.#isPlaced = true;
    void this.element!.updateComplete?.then(
      () => state.scroll && (this.#scroller.scrollTop = state.scroll),
    );
  }

  save(): void {
    const logs = this.#logs;
    this.state.scroll = this.#scroller.scrollTop;
    if (logs)
      this.state.settings = {
        wrap: logs.wrap,
        follow: logs.follow,
        activeFilter: logs.activeFilter,
      };
  }

  override move(motion: Motion): void {
    const logs = this.#logs;
    if (logs && this.view.type === 'logs' && motion !== 'down' && motion !== 'page_down')
      logs.follow = motion === 'bottom';
    if (this.element?.localName === 'nemo-data-view') super.move(motion);
    else this.scroll(this.#scroller, motion);
  }

  /** Returns false if there is nothing to the side. */
  moveSideways(direction: 1 | -1): boolean {
    if (!this.#logs || this.#logs.wrap) return false;
    this.#scroller.scrollLeft += direction * SIDEWAYS_STEP;
    return true;
  }

  /** What a detail view says, by section and label, for the element that can search it. */
  #fieldTexts(): Json | undefined {
    const { row } = this;
    const sections = this.#sections!.filter(({ fields }) => fields.length > 0);
    if (row === undefined || sections.length === 0) return row;
    const entries = sections.flatMap(({ title, fields }): [string, Json][] => {
      const texts = fields.map(({ label = '', value, text }): [string, Json] => {
        const raw = value!(row);
        return [label, toText(text ? text(raw, row) : raw)];
      });
      return title ? [[title, Object.fromEntries(texts)]] : texts;
    });
    return Object.fromEntries(entries);
  }

  get #scroller(): HTMLElement {
    return this.viewport ?? this.box;
  }

  #useLogs(
    { type, wrap, follow = false, line_numbers, timestamps, filters }: TextView,
    properties: Record<string, unknown>,
  ): void {
    const data = isObject(properties.data) ? toText(properties.data) : properties.data;
    const initial = {
      wrap,
      follow,
      filters,
      showLineNumbers: line_numbers,
      showTimestamps: timestamps,
      maxLines: 1_000_000,
    };
    this.#use(
      'nemo-logs',
      { ...properties, data },
      { ...initial, searchable: type === 'logs', ...this.state.settings },
    );
  }

  /** `initial` is set once, so that the reader can change it. */
  #use(tag: string, properties: object, initial: object): void {
    if (this.element?.localName !== tag) {
      if (this.box.matches(':focus-within')) this.box.focus({ preventScroll: true });
      this.box.replaceChildren(Object.assign(document.createElement(tag), initial));
    }
    Object.assign(this.element!, properties);
  }
}
