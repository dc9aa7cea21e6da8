import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { NemoAccordionItem } from '../accordion-item/accordion-item.js';
import { trueUnlessFalse } from '../internal/attributes.js';
import { isHidden, stepIndex } from '../internal/composite.js';
import { emit } from '../internal/events.js';
import { NemoElement } from '../internal/nemo-element.js';
import { childrenOf } from '../internal/children.js';
import { isRecord, toList, toText } from '../internal/values.js';
import { styles } from './accordion.styles.js';

export interface AccordionEntry {
  title: string;
  content?: string;
  open?: boolean;
  disabled?: boolean;
}

/**
 * @summary Titled parts that open and close, one at a time unless `multiple` is set.
 * @tag nemo-accordion
 * @slot - `<nemo-accordion-item>` children.
 * @csspart item - An item drawn from `items`.
 * @fires change - The user opened or closed an item. `detail` has its title as `value`, `index` and `open`.
 */
export class NemoAccordion extends NemoElement {
  static override styles = styles;

  /** Items of plain text: `{ title, content, open, disabled }`. They come before any children. */
  @property({ type: Array }) items?: AccordionEntry[];
  /** Lets several items be open at once. */
  @property({ type: Boolean }) multiple: boolean = false;
  /** Draws a card around the items and lines between them. */
  @property({ converter: trueUnlessFalse, reflect: true }) bordered: boolean = true;

  #lastOpened?: NemoAccordionItem;

  get #parts(): NemoAccordionItem[] {
    const drawn = this.renderRoot.querySelectorAll('nemo-accordion-item');
    return [...drawn, ...childrenOf(this, 'nemo-accordion-item')];
  }

  /** Closes the items that are open beside this one, and returns them. */
  #closeOthers(kept: NemoAccordionItem | undefined): NemoAccordionItem[] {
    this.#lastOpened = kept;
    const others = this.multiple ? [] : this.#parts.filter((item) => item.open && item !== kept);
    for (const other of others) other.open = false;
    return others;
  }

  #onItemChange(event: Event): void {
    const item = event.target as NemoAccordionItem;
    const index = this.#parts.indexOf(item);
    if (index < 0 || (event as CustomEvent).detail?.byOther) return;
    for (const other of item.open ? this.#closeOthers(item) : []) {
      emit(other, 'change', { value: false, byOther: true });
    }
    emit(this, 'change', { value: item.title, index, open: item.open });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const items = this.#parts.filter((item) => !item.disabled && !isHidden(item));
    const button = event.composedPath()[0] as Node;
    const from = items.findIndex((item) => item.shadowRoot === button.getRootNode());
    const to = stepIndex(event.key, ['ArrowUp', 'ArrowDown'], from, items.length);
    if (from < 0 || to === undefined) return;
    event.preventDefault();
    items[to]!.focus();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // An item's `change` does not bubble, but it passes through here on its way in.
    root.addEventListener('change', (event) => this.#onItemChange(event), { capture: true });
    root.addEventListener('keydown', (event) => this.#onKeyDown(event as KeyboardEvent));
    return root;
  }

  protected override render(): TemplateResult {
    const entries = toList<unknown>(this.items).map((entry) =>
      isRecord(entry) ? entry : { title: entry },
    );
    return html`${entries.map(
        (entry) =>
          html`<nemo-accordion-item
            part="item"
            .title=${toText(entry.title)}
            .content=${toText(entry.content)}
            .open=${Boolean(entry.open)}
            .disabled=${Boolean(entry.disabled)}
          ></nemo-accordion-item>`,
      )}<slot></slot>`;
  }

  protected override updated(): void {
    const open = this.#parts.filter((item) => item.open);
    this.#closeOthers(open.find((item) => item !== this.#lastOpened) ?? open[0]);
  }
}
