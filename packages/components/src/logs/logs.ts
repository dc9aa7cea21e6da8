import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import arrowDown from '../generated/glyphs/arrow-down.js';
import { trueUnlessFalse } from '../internal/attributes.js';
import { DataList } from '../internal/data-list.js';
import { emit } from '../internal/events.js';
import { formatValue } from '../internal/format.js';
import { glyph } from '../internal/glyph.js';
import { inlineStyle } from '../internal/inline-style.js';
import { filterPositions, matchesText, parseQuery, type Query } from '../internal/query.js';
import type { Steps } from '../internal/sliced-task.js';
import { isRecord, toList, toNumber, toRows, toText } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import { LogBuffer, splitLines, type LogLine } from './buffer.js';
import { renderLineText } from './line-template.js';
import { styles } from './logs.styles.js';
import { Wrapping } from './wrapping.js';

/** A filter that the reader switches on by name. */
export interface LogFilter {
  name: string;
  /** A regular expression. */
  pattern: string;
  /** A key that switches it while the lines have the focus. */
  key?: string;
}

const word = defineWords('logs', {
  name: 'Log',
  pause: 'Pause',
  wrap: 'Wrap',
  latest: 'Jump to latest',
});

const MOST_LINES = 1_000_000;

/**
 * @summary A live log: coloured lines in a bounded buffer that follows its end.
 * @tag nemo-logs
 * @configAlias lines data
 * @slot actions - Controls at the end of the title row.
 * @fires nemo-toggle - The reader changed `follow`, `paused`, `wrap` or `activeFilter`. `detail.value` has all four.
 * @fires nemo-filter - The reader changed `filter`, which is `detail.value`.
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 */
export class NemoLogs extends DataList {
  static override styles = styles;

  /** The whole log: text, or a list of lines or of records with a `message` and perhaps a `time`. */
  @property({ type: Array }) data?: unknown;
  /** How many lines are kept. The oldest go first. */
  @property({ type: Number, attribute: 'max-lines' }) maxLines: number = 10_000;
  /** Keeps the newest line in view. Scrolling up turns it off, and reaching the end turns it on. */
  @property({ converter: trueUnlessFalse }) follow: boolean = true;
  /** Holds the shown lines still while the buffer goes on filling. */
  @property({ type: Boolean }) paused: boolean = false;
  /** Breaks long lines rather than scrolling sideways. */
  @property({ type: Boolean, reflect: true }) wrap: boolean = false;
  /** Shows each line's number. */
  @property({ type: Boolean, attribute: 'show-line-numbers' }) showLineNumbers: boolean = false;
  /** Shows each line's time: its record's, or else when it arrived. */
  @property({ type: Boolean, attribute: 'show-timestamps' }) showTimestamps: boolean = false;
  /** Colours each line as code, such as `json` or `yaml`, unless it has ANSI colours. */
  @property() language?: string;
  /** Filters that the reader switches by name, each `{ name, pattern, key }`. */
  @property({ type: Array }) filters?: LogFilter[];
  /** The name of the one that applies. */
  @property({ attribute: 'active-filter' }) activeFilter?: string;

  readonly #buffer = new LogBuffer();
  readonly #wrapping = new Wrapping();
  /** The lines as they were when the reader paused. */
  #frozen?: LogLine[];
  #shown: LogLine[] = [];
  /** The query that chose the shown lines, and the number of the last line that it saw. */
  #sifted?: { query: Query; upTo: number };
  /** The `data` that the buffer was last filled from. */
  #mirrored?: unknown;
  #hasNewLines = false;
  /** The lines are not a continuation of those shown. */
  #isReplaced = false;
  #frame?: Promise<void>;
  #renderText = renderLineText;

  constructor() {
    super();
    this.window.onScroll = (distance, isAtEnd) => {
      // A view that grows scrolls up by itself, but stays at the end.
      const follow = distance > 0 ? this.follow || isAtEnd : this.follow && isAtEnd;
      if (distance && follow !== this.follow) this.#toggle({ follow });
    };
  }

  /** Adds whole lines: text, which may hold several, or a list of texts or records. */
  write(lines: unknown): void {
    // Whatever was set before this call comes before it in the log.
    this.#readData();
    this.#buffer.add(Array.isArray(lines) ? lines : [lines]);
    this.#hasNewLines = true;
    this.#frame ??= this.#drawNextFrame();
  }

  /** Empties the log. */
  clear(): void {
    this.#buffer.clear();
    this.#frozen &&= [];
    this.#isReplaced = true;
    this.#hasNewLines = true;
    this.requestUpdate();
  }

  /** However many messages come in a frame, they are drawn once. */
  async #drawNextFrame(): Promise<void> {
    await new Promise((resolve) => (document.hidden ? setTimeout : requestAnimationFrame)(resolve));
    this.#frame = undefined;
    this.requestUpdate();
  }

  async #loadSyntax(): Promise<void> {
    const { language } = this;
    this.#renderText = renderLineText;
    if (!language) return;
    try {
      const renderText = await (await import('./syntax.js')).loadSyntax(language);
      if (language === this.language) this.#renderText = renderText;
      this.requestUpdate();
    } catch (error) {
      console.warn(`The colours for ${language} could not be fetched.`, error);
    }
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#frame;
    return super.getUpdateComplete();
  }

  protected override get isCardByDefault(): boolean {
    return true;
  }

  get #namedFilters(): LogFilter[] {
    return toList(this.filters).filter((filter) => isRecord(filter));
  }

  #toggle(change: Partial<Pick<NemoLogs, 'follow' | 'paused' | 'wrap' | 'activeFilter'>>): void {
    const { follow, paused, wrap, activeFilter } = Object.assign(this, change);
    emit(this, 'nemo-toggle', { value: { follow, paused, wrap, activeFilter } });
  }

  #toggleFilter({ name }: LogFilter): void {
    this.#toggle({ activeFilter: this.activeFilter === name ? '' : name });
  }

  #readData(): void {
    const { data } = this;
    const buffer = this.#buffer;
    buffer.limit = Math.max(1, Math.min(MOST_LINES, toNumber(this.maxLines) || 10_000));
    if (Object.is(data, this.#mirrored)) return;
    this.#mirrored = data;
    const continues = buffer.mirror(
      typeof data === 'string' && data ? splitLines(data) : toRows(data),
    );
    if (!continues) this.#isReplaced = true;
  }

  /** The typed filter and the named one as one query. */
  protected parse(filter: string): Query {
    const typed = parseQuery(filter, this);
    const chosen = this.#namedFilters.find(({ name }) => name === this.activeFilter);
    if (!chosen) return typed;
    const named = parseQuery(`!${toText(chosen.pattern)}`, this);
    const matchers = [...typed.matchers, ...named.matchers];
    return { matchers, isPattern: true, error: typed.error ?? named.error, loading: named.loading };
  }

  /** Brings the shown lines up to date, testing only those that are new to the query. */
  *#sift(): Steps<void> {
    const { query } = this;
    const all = this.#frozen ?? this.#buffer.lines;
    const [first, last] = [all[0]?.number ?? Infinity, all.at(-1)?.number ?? 0];
    const seen = this.#sifted?.query === query ? this.#sifted.upTo : 0;
    let fresh = all.slice(query.matchers.length ? Math.max(0, all.length - (last - seen)) : 0);
    if (query.matchers.length > 0) {
      const lines = fresh;
      const passes = (at: number): boolean => matchesText(query, lines[at]!.text);
      const positions = yield* filterPositions(lines.length, query, passes);
      const kept = seen ? this.#shown.filter(({ number }) => number >= first) : [];
      fresh = kept.concat(Array.from(positions, (at) => lines[at]!));
    }
    this.#sifted = { query, upTo: last };
    this.#show(fresh);
  }

  /** Lays out these lines, with the one at the top of the view staying where it is. */
  #show(lines: LogLine[]): void {
    const { window } = this;
    const topIndex = window.indexAt(window.position);
    const topNumber = this.#shown[topIndex]?.number ?? 0;
    const within = window.position - window.offsetOf(Math.min(topIndex, window.count));
    const before = window.position;

    this.#shown = lines;
    window.count = lines.length;
    window.offsets = this.wrap ? this.#wrapping.offsetsOf(lines, window.rowHeight) : undefined;
    if (this.follow) return;
    const index = lines.findIndex(({ number }) => number >= topNumber);
    const isSame = lines[index]?.number === topNumber;
    const position = window.offsetOf(Math.max(0, index)) + (isSame ? within : 0);
    if (position !== before) window.position = position;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const buffer = this.#buffer;
    this.window.catchUp();
    this.#readData();
    buffer.trim();
    if (changed.has('language')) void this.#loadSyntax();
    if (changed.has('paused')) {
      this.#frozen = this.paused ? [...buffer.lines] : undefined;
      this.#isReplaced = true;
    }

    const isNamed = changed.has('activeFilter') || changed.has('filters');
    const isAsked = this.refreshQuery(changed, isNamed) || isNamed;
    if (this.#isReplaced) this.#sifted = undefined;
    const hasNewLines = this.#hasNewLines || changed.has('data') || changed.has('maxLines');
    this.#hasNewLines = false;
    if (isAsked || this.#isReplaced) this.task.restart(this.#sift());
    else if (hasNewLines && !this.paused) this.task.refresh(this.#sift());
    this.#isReplaced = false;
    if (changed.has('wrap')) this.#show(this.#shown);
    if (this.follow) this.window.position = Infinity;
  }

  protected override updated(): void {
    const { viewport, offsets } = this.window;
    if (!offsets || !this.#wrapping.measure(viewport!, this.#shown, offsets)) return;
    // Still before the frame is painted, so the reader never sees the estimate.
    queueMicrotask(() => {
      this.#show(this.#shown);
      this.requestUpdate();
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    const named = this.#namedFilters.find(({ key }) => key === event.key);
    if (named) this.#toggleFilter(named);
    else if (event.key === 'f') this.#toggle({ paused: !this.paused });
    else if (event.key === 'w') this.#toggle({ wrap: !this.wrap });
    else if (event.key === 'End') this.#toggle({ follow: true });
    else return this.#yieldTo(['ArrowUp', 'PageUp', 'Home'].includes(event.key));
    event.preventDefault();
  }

  /** Stops following at the gesture, since new lines would undo its scrolling before it is seen. */
  #yieldTo(isUpward: boolean): void {
    if (isUpward && this.follow && this.window.position > 0) this.#toggle({ follow: false });
  }

  readonly #onWheel = {
    passive: true,
    handleEvent: ({ deltaY }: WheelEvent): void => this.#yieldTo(deltaY < 0),
  };

  #jumpToLatest(): void {
    this.#toggle({ follow: true });
    this.focus();
  }

  #renderTools(): TemplateResult | typeof nothing {
    const filters = this.#namedFilters;
    if (!(this.searchable ?? this.title) && filters.length === 0) return nothing;
    const toggle = (label: string, isOn: boolean, flip: () => void): TemplateResult =>
      html`<button class="action" aria-pressed=${Boolean(isOn)} @click=${flip}>${label}</button>`;
    return html`${filters.map((filter) =>
      toggle(filter.name, filter.name === this.activeFilter, () => this.#toggleFilter(filter)),
    )}
    ${toggle(word('wrap'), this.wrap, () => this.#toggle({ wrap: !this.wrap }))}
    ${toggle(word('pause'), this.paused, () => this.#toggle({ paused: !this.paused }))}`;
  }

  #renderLine(index: number): TemplateResult {
    const line = this.#shown[index]!;
    const number = this.showLineNumbers
      ? html`<span class="number">${line.number}</span>`
      : nothing;
    const time = this.showTimestamps
      ? html`<span class="time">${formatValue(line.time, { format: 'time' })}</span>`
      : nothing;
    // prettier-ignore
    return html`<div
      part="row"
      class="line"
      data-index=${index}
      ${inlineStyle({ top: `${this.window.topOf(index)}px` })}
    >${number}${time}<span class="message">${this.#renderText(line, this.query.matchers)}</span></div>`;
  }

  protected override render(): TemplateResult {
    const { window } = this;
    const all = this.#frozen ?? this.#buffer.lines;
    const digits = String(all.at(-1)?.number ?? 0).length;
    // A line keeps its nodes while it is in view, so that selected text stays selected.
    const numberOf = (index: number): number => this.#shown[index]!.number;
    const viewport = html`<div
      part="viewport"
      class="viewport"
      role="log"
      aria-live="off"
      aria-label=${this.title || this.accessibleLabel || word('name')}
      tabindex="0"
      @keydown=${this.#onKeyDown}
      @wheel=${this.#onWheel}
    >
      <div class="gauge"></div>
      <div class="rows" ${inlineStyle({ height: `${window.size}px`, '--_digits': `${digits}ch` })}>
        ${window.render((index) => this.#renderLine(index), -1, numberOf)}
      </div>
    </div>`;
    const jump = html`<button class="action latest" @click=${this.#jumpToLatest}>
      ${glyph(arrowDown)}${word('latest')}
    </button>`;

    return this.renderList({
      viewport,
      hasData: all.length > 0,
      counts: [this.query.matchers.length ? this.#shown.length : all.length, all.length],
      tools: this.#renderTools(),
      overlay: this.follow || window.isAtEnd ? nothing : jump,
    });
  }
}
