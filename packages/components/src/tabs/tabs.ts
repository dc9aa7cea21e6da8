import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { ChildWatcher } from '../internal/child-watcher.js';
import { assignSlot, isHidden, manualSlots, stepIndex } from '../internal/composite.js';
import { controlSizeStyles, type ControlSize } from '../internal/control-size.js';
import { emit } from '../internal/events.js';
import { NemoElement } from '../internal/nemo-element.js';
import { readingKey } from '../internal/reading-key.js';
import { isBlank, toList, toNumber, toText } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import type { NemoTabItem } from '../tab-item/tab-item.js';
import { styles } from './tabs.styles.js';

export type TabsVariant = 'underline' | 'pill' | 'segmented' | 'outline' | 'tab';

const word = defineWords('tabs', { unnamed: 'Tab {number}' });

interface Tab {
  /** Its place among all tabs, hidden ones included. */
  index: number;
  label: string;
  value: string;
  body?: Element;
  item?: NemoTabItem;
}

/**
 * @summary Shows one of several bodies at a time. Give it `<nemo-tab-item>` children, or `tabs` and
 * one child for each. With `tabs` and no children it is a bare switch, such as for a time range.
 * @tag nemo-tabs
 * @slot - The tab items, or one body for each of `tabs`.
 * @slot actions - Controls at the end of the bar.
 * @csspart bar - The row that holds the tabs and the actions.
 * @csspart list - The tabs.
 * @csspart tab - One tab's button.
 * @csspart badge - The count in a tab.
 * @csspart panel - The box around the active body.
 * @fires change - The user picked a tab. `detail` has its `value` (or label) and `index`.
 */
export class NemoTabs extends NemoElement {
  static override styles = [controlSizeStyles, styles];
  static override shadowRootOptions = manualSlots;

  /** The tab that shows: its index from 0, or its value, label or id. It stays in the form given. */
  @property({ attribute: 'active-tab' }) activeTab: number | string = 0;
  /** How the tabs look. */
  @property() variant: TabsVariant = 'underline';
  /** The height of the tabs. Unset, it is `md`. */
  @property({ reflect: true }) size?: ControlSize;
  /** The tabs' labels, for children that are not tab items. */
  @property({ type: Array }) tabs?: string[];
  /** What the tabs choose between, for screen readers. */
  @property() label?: string;

  constructor() {
    super();
    new ChildWatcher(this);
  }

  get #shownTabs(): Tab[] {
    const bodies = [...this.children].filter((child) => child.slot !== 'actions');
    const labels = toList(this.tabs);
    const tabs = Array.from({ length: Math.max(bodies.length, labels.length) }, (_, index) => {
      const body = bodies[index];
      const item = body?.localName === 'nemo-tab-item' ? (body as NemoTabItem) : undefined;
      const label = toText(item?.label || labels[index]) || word('unnamed', { number: index + 1 });
      return { index, label, value: item?.value ?? label, body, item };
    });
    return tabs.filter(({ body }) => !body || !isHidden(body));
  }

  /** Whether `activeTab` is an index. A tab's own value comes first, so `"24"` can name one. */
  #isIndexed(tabs: Tab[]): boolean {
    const wanted = this.activeTab;
    if (typeof wanted === 'number' || isBlank(wanted)) return true;
    return toNumber(wanted) >= 0 && !tabs.some(({ value }) => value === wanted);
  }

  #activeOf(tabs: Tab[]): Tab | undefined {
    const wanted = this.activeTab;
    const active = this.#isIndexed(tabs)
      ? tabs.find(({ index }) => index === Number(wanted))
      : tabs.find(({ value, label, body }) => [value, label, body?.id].includes(String(wanted)));
    return active ?? tabs.find(({ item }) => !item?.disabled);
  }

  #pick({ index, value }: Tab): void {
    const tabs = this.#shownTabs;
    if (index === this.#activeOf(tabs)?.index) return;
    this.activeTab = this.#isIndexed(tabs) ? index : value;
    emit(this, 'change', { value, index });
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const buttons = [...this.renderRoot.querySelectorAll<HTMLElement>('[role="tab"]:enabled')];
    const from = buttons.indexOf(event.target as HTMLElement);
    const to = stepIndex(readingKey(event), ['ArrowLeft', 'ArrowRight'], from, buttons.length);
    if (to === undefined) return;
    event.preventDefault();
    buttons[to]!.focus();
    this.#pick(this.#shownTabs.filter(({ item }) => !item?.disabled)[to]!);
  }

  #renderTab(tab: Tab, isActive: boolean, isTabStop: boolean): TemplateResult {
    const { icon, badge, disabled } = tab.item ?? {};
    return html`<button
      part="tab"
      role="tab"
      id="tab-${tab.index}"
      tabindex=${isTabStop ? 0 : -1}
      aria-selected=${isActive}
      aria-controls=${isActive && tab.body ? 'panel' : nothing}
      ?disabled=${disabled}
      @click=${() => this.#pick(tab)}
    >
      ${icon ? html`<nemo-icon .name=${icon}></nemo-icon>` : nothing} ${tab.label}
      ${isBlank(badge) ? nothing : html`<span part="badge">${badge}</span>`}
    </button>`;
  }

  protected override render(): TemplateResult {
    const tabs = this.#shownTabs;
    const active = this.#activeOf(tabs);
    const tabStop = active?.item?.disabled ? tabs.find(({ item }) => !item?.disabled) : active;
    return html`<div part="bar" class=${this.variant}>
        <div
          part="list"
          role=${tabs.length > 0 ? 'tablist' : nothing}
          aria-label=${(tabs.length > 0 && this.label) || nothing}
          @keydown=${this.#onKeyDown}
        >
          ${tabs.map((tab) => this.#renderTab(tab, tab === active, tab === tabStop))}
        </div>
        <slot name="actions"></slot>
      </div>
      <div
        part="panel"
        id="panel"
        role="tabpanel"
        tabindex="0"
        aria-labelledby=${active ? `tab-${active.index}` : nothing}
        ?hidden=${!active?.body}
      >
        <slot></slot>
      </div>`;
  }

  protected override updated(): void {
    const body = this.#activeOf(this.#shownTabs)?.body;
    const children = [...this.children];
    for (const child of children) {
      if (child.localName === 'nemo-tab-item') (child as NemoTabItem).active = child === body;
    }
    assignSlot(this, '', body ? [body] : []);
    assignSlot(
      this,
      'actions',
      children.filter((child) => child.slot === 'actions'),
    );
  }
}
