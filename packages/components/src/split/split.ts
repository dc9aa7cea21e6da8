import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { ChildWatcher } from '../internal/child-watcher.js';
import { assignSlot, isHidden, manualSlots } from '../internal/composite.js';
import { emit } from '../internal/events.js';
import { inlineStyle } from '../internal/inline-style.js';
import { NemoElement } from '../internal/nemo-element.js';
import { readingKey } from '../internal/reading-key.js';
import { defineWords } from '../internal/words.js';
import { styles } from './split.styles.js';

export type SplitDirection = 'horizontal' | 'vertical';

const word = defineWords('split', { resize: 'Resize pane {number}' });

/** How far an arrow key moves a handle, in percent. Shift makes it five times that. */
const KEY_STEP = 2;

interface Drag {
  pointer: number;
  /** The size of the pane before the handle, and the user's sizes, when the drag began. */
  size: number;
  sizes: number[] | string | undefined;
}

/**
 * @summary Panes side by side or one above another, with handles to resize them.
 * @tag nemo-split
 * @slot - The panes: each child is one.
 * @csspart pane - The box around a child. It scrolls what does not fit.
 * @csspart handle - The bar between two panes.
 * @fires change - The user resized a pane. `detail.value` is the new `sizes`.
 */
export class NemoSplit extends NemoElement {
  static override styles = styles;
  static override shadowRootOptions = manualSlots;

  /** `horizontal` puts the panes side by side. Panes one above another need a height to share. */
  @property({ reflect: true, useDefault: true }) direction: SplitDirection = 'horizontal';
  /** The panes' shares, such as `30 70` or `[1, 2]`. Unset, they are equal. */
  @property() sizes?: number[] | string;
  /** The fewest pixels that the user can leave a pane. */
  @property({ type: Number, attribute: 'min-size' }) minSize: number = 80;

  #drag?: Drag;

  constructor() {
    super();
    new ChildWatcher(this);
  }

  protected override get scrolls(): boolean {
    return true;
  }

  get #vertical(): boolean {
    return this.direction === 'vertical';
  }

  /** The children that show, each with its place among all children and its size in percent. */
  get #panes(): { child: Element; index: number; size: number }[] {
    const given = (String(this.sizes ?? '').match(/[\d.]+/g) ?? []).map((size) => +size || 0);
    const mean = given.reduce((sum, size) => sum + size, 0) / given.length || 1;
    const panes = [...this.children]
      .map((child, index) => ({ child, index, size: given[index] || mean }))
      .filter(({ child }) => !isHidden(child));
    const total = panes.reduce((sum, { size }) => sum + size, 0);
    return panes.map((pane) => ({ ...pane, size: (pane.size * 100) / total }));
  }

  /** The pixels that the panes share. */
  get #room(): number {
    const boxes = [...this.renderRoot.querySelectorAll<HTMLElement>('[part="pane"]')];
    return boxes.reduce(
      (sum, box) => sum + box[this.#vertical ? 'offsetHeight' : 'offsetWidth'],
      0,
    );
  }

  /** Sizes the pane before a handle, at the cost of the pane after it. */
  #resize(handle: number, wanted: number): void {
    const panes = this.#panes;
    const [before, after] = [panes[handle]!, panes[handle + 1]!];
    const both = before.size + after.size;
    const least = Math.min(both / 2, Math.max(0.1, (this.minSize * 100) / this.#room || 0));
    before.size = Math.min(both - least, Math.max(least, wanted));
    after.size = both - before.size;

    const sizes = [...this.children].map(() => 100 / panes.length);
    for (const { index, size } of panes) sizes[index] = size;
    this.sizes = sizes.map((size) => Math.round(size * 100) / 100);
  }

  #onPointerDown(event: PointerEvent, handle: number): void {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const pointer = this.#vertical ? event.clientY : event.clientX;
    this.#drag = { pointer, size: this.#panes[handle]!.size, sizes: this.sizes };
  }

  #onPointerMove(event: PointerEvent, handle: number): void {
    if (!this.#drag) return;
    const moved = (this.#vertical ? event.clientY : event.clientX) - this.#drag.pointer;
    const onward = !this.#vertical && this.matches(':dir(rtl)') ? -moved : moved;
    this.#resize(handle, this.#drag.size + (onward * 100) / this.#room);
  }

  #onRelease(): void {
    if (this.#drag && this.#drag.sizes !== this.sizes) emit(this, 'change', { value: this.sizes });
    this.#drag = undefined;
  }

  #onKeyDown(event: KeyboardEvent, handle: number): void {
    const step = event.shiftKey ? KEY_STEP * 5 : KEY_STEP;
    const moves: Record<string, number> = this.#vertical
      ? { ArrowUp: -step, ArrowDown: step }
      : { ArrowLeft: -step, ArrowRight: step };
    const move = { ...moves, Home: -100, End: 100 }[readingKey(event)];
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#resize(handle, this.#panes[handle]!.size + move);
    emit(this, 'change', { value: this.sizes });
  }

  #renderHandle(handle: number, size: number): TemplateResult {
    return html`<div
      part="handle"
      role="separator"
      tabindex="0"
      aria-label=${word('resize', { number: handle + 1 })}
      aria-controls="pane-${handle}"
      aria-orientation=${this.#vertical ? 'horizontal' : 'vertical'}
      aria-valuenow=${Math.round(size)}
      @pointerdown=${(event: PointerEvent) => this.#onPointerDown(event, handle)}
      @pointermove=${(event: PointerEvent) => this.#onPointerMove(event, handle)}
      @lostpointercapture=${this.#onRelease}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, handle)}
    ></div>`;
  }

  protected override render(): TemplateResult[] {
    return this.#panes.map(({ size }, place, { length }) => {
      const share = inlineStyle({ flex: `${size} 1 0%` });
      return html`<div part="pane" id="pane-${place}" ${share}><slot name=${place}></slot></div>
        ${place < length - 1 ? this.#renderHandle(place, size) : nothing}`;
    });
  }

  protected override updated(): void {
    this.#panes.forEach(({ child }, place) => assignSlot(this, String(place), [child]));
  }
}
