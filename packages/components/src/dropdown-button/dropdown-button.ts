import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import type { ButtonVariant } from '../button/button.js';
import chevronDown from '../generated/glyphs/chevron-down.js';
import type { ControlSize } from '../internal/control-size.js';
import { emit } from '../internal/events.js';
import { toChoices, type ChoiceInit } from '../internal/form/choices.js';
import { glyph } from '../internal/glyph.js';
import { namedIcon } from '../internal/named-icon.js';
import { NemoElement } from '../internal/nemo-element.js';
import { ListKeys, type ListEntry } from '../internal/overlay/list-keys.js';
import { PopupController } from '../internal/overlay/popup.js';
import { hasSlotted } from '../internal/slots.js';
import { defineWords } from '../internal/words.js';
import { NemoMenuItem } from '../menu-item/menu-item.js';
import { styles } from './dropdown-button.styles.js';

const word = defineWords('dropdown-button', { label: 'Action', more: 'More actions' });

/**
 * @summary A button that opens a menu of actions.
 * @tag nemo-dropdown-button
 * @configText label
 * @configEvent change nemo-select
 * @configEvent click nemo-press
 * @slot - `<nemo-menu-item>` elements, after those of `items`.
 * @slot icon - An icon of your own, while `icon` is unset. Give it before the first render.
 * @csspart button - The button that opens the menu.
 * @csspart action - The main button, with `split`.
 * @csspart menu - The menu.
 * @fires nemo-select - The user picked an item. `detail.value` is its value.
 * @fires nemo-press - The user pressed the main button of a `split` one.
 * @fires nemo-toggle - The user opened or closed the menu.
 */
export class NemoDropdownButton extends NemoElement {
  static override styles = styles;

  /** What the button says. With an icon and no label, it shows the icon alone. */
  @property() label?: string;
  /** The name of an icon to draw before the label. */
  @property() icon?: string;
  /** The name for screen readers, where the label is missing or says too little. */
  @property({ attribute: 'accessible-label' }) accessibleLabel?: string;
  /** Its weight and meaning. */
  @property({ reflect: true, useDefault: true }) variant: ButtonVariant = 'secondary';
  /** Its height: 24, 28, 32 or 40px. Unset, it is `md`. */
  @property({ reflect: true }) size?: ControlSize;
  /** The entries: labels, or objects with the properties of a menu item. */
  @property() items?: ChoiceInit[];
  /** Makes the label a button of its own, and leaves the menu to the arrow. */
  @property({ type: Boolean, reflect: true }) split?: boolean;
  /** Stops it being pressed or focused. */
  @property({ type: Boolean, reflect: true }) disabled?: boolean;
  /** Whether the menu is showing. */
  @property({ type: Boolean, reflect: true }) open: boolean = false;

  @query('#trigger') private trigger!: HTMLButtonElement;
  @query('.popup') private menu!: HTMLElement;
  readonly #keys = new ListKeys();

  constructor() {
    super();
    new PopupController(this, {
      isOpen: () => this.open && !this.disabled,
      anchor: () => this.trigger.parentElement!,
      dismiss: () => this.#toggle(false),
    });
  }

  override focus(options?: FocusOptions): void {
    this.trigger?.focus(options);
  }

  /** Opens the menu as a press would, with the focus on its first item. */
  async show(): Promise<void> {
    await this.#openAt('Home');
  }

  protected override get surface(): HTMLElement {
    return this.trigger;
  }

  get #entries(): NemoMenuItem[] {
    const slotted = this.menu.querySelector('slot')!.assignedElements({ flatten: true });
    return [...this.menu.children, ...slotted].filter(
      (node): node is NemoMenuItem =>
        node instanceof NemoMenuItem && !node.separator && node.checkVisibility(),
    );
  }

  #toggle(open: boolean): void {
    if (open === this.open) return;
    if (!open && this.menu.matches(':focus-within')) this.focus();
    this.open = open;
    emit(this, 'nemo-toggle', { value: open });
  }

  async #openAt(key: 'Home' | 'End'): Promise<void> {
    this.#toggle(true);
    await this.updateComplete;
    this.#focusEntry((entries) => this.#keys.move(key, entries, -1));
  }

  #focusEntry(choose: (entries: ListEntry[], at: number) => number | undefined): boolean {
    const items = this.#entries;
    const entries = items.map(({ text, disabled }) => ({ label: text, disabled }));
    const current = items.findIndex((item) => item.matches(':focus'));
    const next = items[choose(entries, current) ?? -1];
    next?.focus();
    return next !== undefined;
  }

  #onTriggerClick(): void {
    if (this.open) this.#toggle(false);
    else void this.#openAt('Home');
  }

  #onTriggerKey(event: KeyboardEvent): void {
    if (event.key === 'Tab') this.#toggle(false);
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    void this.#openAt(event.key === 'ArrowDown' ? 'Home' : 'End');
  }

  #onMenuKey(event: KeyboardEvent): void {
    if (event.key === 'Tab') return this.#toggle(false);
    if (event.key === 'Enter' || (event.key === ' ' && !this.#keys.isTyping(event))) {
      event.preventDefault();
      return itemOf(event)?.click();
    }
    const moved = this.#focusEntry(
      (entries, at) =>
        this.#keys.move(event.key, entries, at) ?? this.#keys.spell(event, entries, at),
    );
    if (moved) event.preventDefault();
  }

  #onMenuPointer(event: PointerEvent): void {
    const item = itemOf(event);
    if (item && !item.disabled) item.focus({ preventScroll: true });
  }

  /** Runs before the item's own listeners, so that a dialog which they open keeps the focus. */
  readonly #onMenuClick = {
    capture: true,
    handleEvent: (event: Event): void => {
      const item = itemOf(event);
      if (!item || item.disabled || item.separator) return;
      this.#toggle(false);
      emit(this, 'nemo-select', { value: item.value ?? item.text });
    },
  };

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('disabled') && this.disabled) this.open = false;
  }

  #renderItems(): TemplateResult[] {
    return toChoices<NemoMenuItem>(this.items).map(
      (item) =>
        html`<nemo-menu-item
          .label=${item.label}
          .value=${item.value}
          .icon=${item.icon}
          .variant=${item.variant}
          .disabled=${item.disabled}
          .separator=${item.separator}
        ></nemo-menu-item>`,
    );
  }

  protected override render(): TemplateResult {
    const hasIcon = this.icon || hasSlotted(this, 'icon');
    const label = this.label || (hasIcon ? '' : word('label'));
    const icon = this.icon ? namedIcon(this.icon) : html`<slot name="icon"></slot>`;
    const name = this.accessibleLabel || (label ? nothing : (this.icon ?? word('more')));
    const action = html`<button
      part="action"
      aria-label=${name}
      ?disabled=${this.disabled}
      @click=${() => emit(this, 'nemo-press', { value: 'click' })}
    >
      ${icon}${label}
    </button>`;
    return html`<div class="buttons">
        ${this.split ? action : nothing}
        <button
          id="trigger"
          part="button"
          class=${this.split || !label ? 'icon-only' : nothing}
          aria-label=${this.split ? word('more') : name}
          aria-haspopup="menu"
          aria-expanded=${this.open ? 'true' : 'false'}
          aria-controls="menu"
          ?disabled=${this.disabled}
          @click=${this.#onTriggerClick}
          @keydown=${this.#onTriggerKey}
        >
          ${this.split ? nothing : [icon, label]}
          ${this.split || label ? glyph(chevronDown) : nothing}
        </button>
      </div>
      <div
        id="menu"
        class="popup"
        part="menu"
        role="menu"
        tabindex="-1"
        aria-labelledby="trigger"
        @click=${this.#onMenuClick}
        @keydown=${this.#onMenuKey}
        @pointermove=${this.#onMenuPointer}
      >
        ${this.#renderItems()}<slot></slot>
      </div>`;
  }
}

function itemOf(event: Event): NemoMenuItem | undefined {
  return event.composedPath().find((node) => node instanceof NemoMenuItem);
}
