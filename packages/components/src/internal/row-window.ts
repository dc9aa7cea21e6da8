import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { firstAtLeast } from './search-sorted.js';

/** Browsers cap an element's height, Firefox near 17 million pixels. Longer lists are scaled. */
const MAX_HEIGHT = 8_000_000;
/** Rows drawn beyond each edge, since the compositor scrolls before a script hears of it. */
const OVERSCAN = 4;
/** Stands in for the view's height until it is known, which saves forcing a layout. */
const GUESSED_VIEW = { width: 1200, height: 480 };
/** A view that fits its rows grows this far with new ones, before it can be measured again. */
const FITTED_HEIGHT = 300;
/** Offsets are fractions on a zoomed page, so the end is never hit exactly. */
const END_SLACK = 2;

/**
 * Works out which rows of a long list to draw, and where.
 *
 * The host renders a `.viewport` that scrolls, holding an optional sticky `.head`, then a box of
 * the height `size` in which rows stand at `topOf(index)`. A `.gauge` as tall as one row tells the
 * height that the theme gives to rows.
 */
export class RowWindow implements ReactiveController {
  count = 0;
  /** For rows of unequal height: the top of each, and then the end of the last. */
  offsets?: Float64Array;
  rowHeight: number;
  viewport?: HTMLElement;
  width = GUESSED_VIEW.width;
  /** The height of the horizontal scrollbar. */
  scrollbar = 0;
  /** The distance scrolled from the inline start. */
  left = 0;
  /** Called when the view has scrolled, with how far down (or up) that was. */
  onScroll?: (distance: number, isAtEnd: boolean) => void;

  #host: ReactiveControllerHost & HTMLElement;
  #observer?: ResizeObserver;
  #height = GUESSED_VIEW.height;
  #top = 0;
  #scrollLeft = 0;
  #isShown = false;
  #measures = '';
  #mustScroll = false;
  /** The key of each drawn row's nodes, by the row's id. */
  #keys = new Map<number, object>();

  constructor(host: ReactiveControllerHost & HTMLElement, rowHeight: number) {
    this.#host = host;
    this.rowHeight = rowHeight;
    host.addController(this);
  }

  /** The height of the box that holds the rows. */
  get size(): number {
    return Math.min(MAX_HEIGHT, this.offsetOf(this.count));
  }

  /** How many rows a page key moves. */
  get pageSize(): number {
    return Math.max(1, Math.floor(this.#height / this.rowHeight) - 1);
  }

  /** How much of the list is above the view, in unscaled pixels. */
  get position(): number {
    return Math.min(this.#top, this.#maxTop) * this.#scale;
  }

  set position(position: number) {
    const top = Math.max(0, Math.min(position / this.#scale, this.#maxTop));
    this.#mustScroll ||= top !== this.#top;
    this.#top = top;
  }

  get isAtEnd(): boolean {
    return this.#top >= this.#maxTop - END_SLACK;
  }

  get #maxTop(): number {
    return Math.max(0, this.size - this.#height);
  }

  get #scale(): number {
    const total = this.offsetOf(this.count);
    return total > MAX_HEIGHT ? (total - this.#height) / this.#maxTop : 1;
  }

  offsetOf(index: number): number {
    return this.offsets ? this.offsets[index]! : index * this.rowHeight;
  }

  indexAt(position: number): number {
    if (!this.offsets) return Math.floor(position / this.rowHeight);
    return Math.max(0, firstAtLeast(this.offsets, position + 0.5) - 1);
  }

  topOf(index: number): number {
    return Math.round(this.offsetOf(index) - this.position + Math.min(this.#top, this.#maxTop));
  }

  /**
   * Draws the rows in and near the view, and the one to `keep` wherever it is. A row keeps its
   * nodes for as long as its id stays in view.
   */
  render(
    template: (index: number) => unknown,
    keep = -1,
    idOf = (index: number) => index,
  ): unknown {
    const { position } = this;
    const bottom = position + Math.max(this.#height, FITTED_HEIGHT);
    const to = Math.min(this.count, this.indexAt(bottom) + 1 + OVERSCAN);
    const from = Math.min(to, Math.max(0, this.indexAt(position) - OVERSCAN));
    const indexes = Array.from({ length: to - from }, (_, at) => from + at);
    if (keep >= 0 && keep < from) indexes.unshift(keep);
    if (keep >= to && keep < this.count) indexes.push(keep);

    // After a jump the old nodes are refilled where they stand. After a step that would mean moving
    // them, which costs more than making the few new ones.
    const ids = indexes.map(idOf);
    const old = this.#keys;
    const isJump = ids.filter((id) => old.has(id)).length <= 1;
    const spare = isJump ? [...old].filter(([id]) => !ids.includes(id)) : [];
    this.#keys = new Map(ids.map((id) => [id, old.get(id) ?? spare.shift()?.[1] ?? {}]));
    return repeat(indexes, (_index, at) => this.#keys.get(ids[at]!), template);
  }

  /** Scrolls, with the host's next update, just far enough to show the row. */
  reveal(index: number): void {
    // A scaled list moves several pixels for each one scrolled, so leave room for rounding.
    const slack = this.#scale - 1;
    const top = this.offsetOf(index) - slack;
    const lowest = this.offsetOf(index + 1) - this.#height + slack;
    if (top < this.position) this.position = top;
    else if (lowest > this.position) this.position = Math.min(top, lowest);
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    this.#observe();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#isShown = false;
  }

  hostUpdated(): void {
    const viewport = this.#host.shadowRoot?.querySelector<HTMLElement>('.viewport') ?? undefined;
    if (viewport !== this.viewport) {
      this.hostDisconnected();
      this.viewport = viewport;
      viewport?.addEventListener('scroll', () => this.catchUp(), { passive: true });
      this.#observe();
    }
    if (this.#mustScroll && this.#isShown) this.#writeScroll();
  }

  #observe(): void {
    if (!this.viewport || !this.#host.isConnected) return;
    this.#observer ??= new ResizeObserver(() => this.#measure());
    this.#observer.observe(this.viewport);
    this.#observer.observe(this.viewport.querySelector('.gauge')!);
  }

  #measure(): void {
    const viewport = this.viewport!;
    const { clientWidth, clientHeight, offsetHeight } = viewport;
    const heightOf = (selector: string): number =>
      viewport.querySelector<HTMLElement>(selector)?.offsetHeight ?? 0;
    const measures = [clientWidth, clientHeight, heightOf('.gauge'), heightOf('.head')].join();
    const wasShown = this.#isShown;
    // Inside a hidden tab everything measures zero, and the browser may forget the offsets.
    this.#isShown = clientHeight > 0;
    if (!this.#isShown || (wasShown && measures === this.#measures)) return;

    this.#measures = measures;
    this.rowHeight = heightOf('.gauge') || this.rowHeight;
    this.width = clientWidth;
    // The cap keeps the list windowed even if a page lets the viewport grow without end.
    this.#height = Math.min(clientHeight - heightOf('.head'), screen.height * 8);
    if (!wasShown) {
      viewport.scrollLeft = this.#scrollLeft;
      this.#writeScroll();
    }
    this.#host.requestUpdate();

    // Resizing anything that is observed, in the frame that reports a size, is an error.
    this.#observer!.disconnect();
    requestAnimationFrame(() => {
      this.#observe();
      if (this.scrollbar === offsetHeight - clientHeight) return;
      this.scrollbar = offsetHeight - clientHeight;
      this.#host.requestUpdate();
    });
  }

  #writeScroll(): void {
    this.#mustScroll = false;
    this.viewport!.scrollTop = this.#top;
    this.#top = this.viewport!.scrollTop;
  }

  /** Takes note of scrolling whose event has not come yet, before a change would overwrite it. */
  catchUp(): void {
    if (!this.#isShown || this.#mustScroll) return;
    const { scrollTop, scrollLeft, scrollHeight, clientHeight } = this.viewport!;
    if (clientHeight === 0) return;
    if (scrollTop === this.#top && scrollLeft === this.#scrollLeft) return;
    const distance = scrollTop - this.#top;
    this.#top = scrollTop;
    this.#scrollLeft = scrollLeft;
    this.left = Math.abs(scrollLeft);
    this.onScroll?.(distance, scrollHeight - clientHeight - scrollTop <= END_SLACK);
    this.#host.requestUpdate();
  }
}
