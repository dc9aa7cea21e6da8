import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { ChoiceControl } from '../internal/form/choice-control.js';
import type { Choice } from '../internal/form/choices.js';
import { styles } from './radio.styles.js';

export type RadioDirection = 'vertical' | 'horizontal';
export type RadioVariant = 'default' | 'segmented';

/**
 * @summary A choice of one from a few, all in view. Arrow keys move the choice.
 * @tag nemo-radio
 * @slot - `<nemo-option>` elements, after those of `options`.
 * @csspart label - The label of the group.
 * @csspart group - What holds the options.
 * @csspart option - One option.
 * @csspart message - The hint, or the problem.
 * @fires change - The user chose another option.
 */
export class NemoRadio extends ChoiceControl {
  static override styles = styles;

  /** A column or a row. */
  @property({ reflect: true, useDefault: true }) direction: RadioDirection = 'vertical';
  /** `segmented` draws the options as one row of joined buttons. */
  @property({ reflect: true, useDefault: true }) variant: RadioVariant = 'default';

  protected override get control(): HTMLElement | null {
    const find = (selector: string): HTMLElement | null => this.renderRoot?.querySelector(selector);
    return find('input:checked:enabled') ?? find('input:enabled');
  }

  protected override get described(): Element | null {
    return this.renderRoot.querySelector('[role=radiogroup]');
  }

  #renderOption(choice: Choice, isChosen: boolean): TemplateResult {
    return html`<label part="option">
      <input
        type="radio"
        name="choice"
        .checked=${live(isChosen)}
        ?disabled=${this.isDisabled || choice.disabled}
        @input=${(event: Event) => {
          event.stopPropagation();
          this.commit(choice.value);
        }}
      />
      ${this.renderChoice(choice)}
    </label>`;
  }

  protected override render(): TemplateResult {
    const { chosen } = this;
    return html`${this.renderLabel()}
      <div
        id="control"
        part="group"
        role="radiogroup"
        aria-label=${this.controlName ?? nothing}
        aria-describedby="message"
        aria-required=${this.required ? 'true' : nothing}
        aria-disabled=${this.isDisabled ? 'true' : nothing}
      >
        ${this.choices.map((choice) => this.#renderOption(choice, choice === chosen))}
      </div>
      ${this.renderMessage()}`;
  }
}
