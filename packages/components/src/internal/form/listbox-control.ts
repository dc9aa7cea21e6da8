import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import check from '../../generated/glyphs/check.js';
import { emit } from '../events.js';
import { glyph } from '../glyph.js';
import { ListKeys } from '../overlay/list-keys.js';
import { PopupController } from '../overlay/popup.js';
import { defineWords } from '../words.js';
import { ChoiceControl } from './choice-control.js';
import type { Choice } from './choices.js';

export const listWord = defineWords('select', {
  placeholder: 'Select…',
  empty: 'No options',
  noMatch: 'No matches',
  loading: 'Loading…',
  failed: 'Could not load the options: {cause}',
  more: '{count} more. Type to narrow the list.',
});

/** A field with a list that drops from it. The focus stays in the field, as in a combobox. */
export abstract class ListboxControl extends ChoiceControl {
  /** What shows while nothing is chosen. */
  @property() placeholder?: string;
  /** Whether the list is showing. */
  @property({ type: Boolean, reflect: true }) open: boolean = false;

  /** The value of the option that Enter would choose, which survives a change of the list. */
  @state() protected activeValue?: string;
  protected readonly keys = new ListKeys();

  constructor() {
    super();
    new PopupController(this, {
      isOpen: () => this.open,
      anchor: () => this.surface,
      dismiss: () => this.toggle(false),
    });
    this.addEventListener('focusout', () => this.toggle(false));
  }

  /** The options in the list now. */
  protected get shown(): Choice[] {
    return this.choices;
  }

  protected get activeIndex(): number {
    return this.shown.findIndex((choice) => choice.value === this.activeValue);
  }

  /** For the field's `aria-activedescendant`. */
  protected get activeId(): string | typeof nothing {
    return this.open && this.activeIndex >= 0 ? `option-${this.activeIndex}` : nothing;
  }

  protected override get control(): HTMLElement | null {
    return this.renderRoot?.querySelector('#control');
  }

  protected override get surface(): HTMLElement {
    return this.renderRoot.querySelector('[part=field]')!;
  }

  /** Opens or closes the list for the user. */
  protected toggle(open: boolean): void {
    if (open === this.open || (open && this.isDisabled)) return;
    this.open = open;
    this.activeValue = open ? (this.formValue ?? undefined) : undefined;
    emit(this, 'nemo-toggle', { value: open });
  }

  protected pick(choice: Choice | undefined): void {
    if (choice?.disabled) return;
    this.toggle(false);
    if (choice && !this.isChosen(choice)) this.commit(choice.value);
  }

  /** Makes the option at an index active and brings it into view. Says whether there is one. */
  protected activate(index: number | undefined): boolean {
    const choice = this.shown[index ?? -1];
    if (!choice) return false;
    this.activeValue = choice.value;
    void this.#reveal();
    return true;
  }

  async #reveal(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector('[data-active]')?.scrollIntoView({ block: 'nearest' });
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.disabled) this.open = false;
  }

  protected override updated(changed: PropertyValues): void {
    // The list has its height only once it is placed, which is done by the next frame.
    if (changed.has('open') && this.open) requestAnimationFrame(() => void this.#reveal());
  }

  #renderOption(choice: Choice, index: number, isActive: boolean): TemplateResult {
    const isChosen = this.isChosen(choice);
    return html`<div
      id="option-${index}"
      part="option"
      role="option"
      aria-selected=${isChosen ? 'true' : 'false'}
      aria-disabled=${choice.disabled ? 'true' : nothing}
      ?data-active=${isActive}
      @pointermove=${() => choice.disabled || (this.activeValue = choice.value)}
      @click=${() => this.pick(choice)}
    >
      ${this.renderChoice(choice)}${isChosen ? glyph(check) : nothing}
    </div>`;
  }

  /** The list, which has no options in it while closed, and a note under them. */
  protected renderList(note: string): TemplateResult {
    const choices = this.open ? this.shown : [];
    const active = this.activeIndex;
    // Neither event may move the focus, or reach a label around the control.
    const prevent = (event: Event): void => event.preventDefault();
    return html`<div class="popup" part="list" @mousedown=${prevent} @click=${prevent}>
      <div
        id="list"
        role="listbox"
        tabindex="-1"
        aria-label=${this.controlName ?? listWord('placeholder')}
      >
        ${choices.map((choice, index) => this.#renderOption(choice, index, index === active))}
      </div>
      <div class="note muted" role="status">${this.open ? note : ''}</div>
    </div>`;
  }
}
