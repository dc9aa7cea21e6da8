import { html, nothing, type TemplateResult } from 'lit';
import chevronDown from '../generated/glyphs/chevron-down.js';
import { ListboxControl, listWord } from '../internal/form/listbox-control.js';
import { glyph } from '../internal/glyph.js';
import { styles } from './select.styles.js';

/**
 * @summary A choice of one from a list that drops down. Typing jumps to an option.
 * @tag nemo-select
 * @slot - `<nemo-option>` elements, after those of `options`.
 * @csspart label - The label.
 * @csspart field - The box.
 * @csspart list - The list.
 * @csspart option - One option.
 * @csspart message - The hint, or the problem.
 * @fires change - The user chose another option.
 * @fires nemo-toggle - The user opened or closed the list.
 */
export class NemoSelect extends ListboxControl {
  static override styles = styles;

  #onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (key === 'Tab') return this.pick(this.shown[this.activeIndex]);

    const wasOpen = this.open;
    const isPress = key === 'Enter' || (key === ' ' && !this.keys.isTyping(event));
    const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
    if (wasOpen && (isPress || (key === 'ArrowUp' && event.altKey))) {
      this.pick(this.shown[this.activeIndex]);
    } else if (!wasOpen && (isPress || isArrow)) {
      this.toggle(true);
      if (this.activeIndex < 0) this.activate(this.keys.move('Home', this.shown, -1));
    } else {
      const from = wasOpen ? this.activeIndex : this.shown.indexOf(this.chosen!);
      const to = this.keys.move(key, this.shown, from) ?? this.keys.spell(event, this.shown, from);
      if (to === undefined) return;
      this.toggle(true);
      this.activate(to);
    }
    event.preventDefault();
  }

  #onClick(): void {
    this.focus();
    this.toggle(!this.open);
  }

  protected override render(): TemplateResult {
    const { chosen } = this;
    const placeholder = this.placeholder ?? listWord('placeholder');
    return html`${this.renderLabel()}
      <div part="field" @click=${this.#onClick}>
        <button
          id="control"
          role="combobox"
          aria-label=${this.controlName ?? placeholder}
          aria-describedby="message"
          aria-controls="list"
          aria-expanded=${this.open ? 'true' : 'false'}
          aria-activedescendant=${this.activeId}
          aria-required=${this.required ? 'true' : nothing}
          ?disabled=${this.isDisabled}
          @keydown=${this.#onKeyDown}
          @keyup=${(event: KeyboardEvent) => event.key === ' ' && event.preventDefault()}
        >
          ${chosen ? this.renderChoice(chosen) : html`<span class="text muted">${placeholder}</span>`}
        </button>
        ${glyph(chevronDown)}
      </div>
      ${this.renderList(this.choices.length > 0 ? '' : listWord('empty'))} ${this.renderMessage()}`;
  }
}
