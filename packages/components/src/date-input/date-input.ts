import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { submitImplicitly } from '../internal/form/implicit-submit.js';
import { fieldStyles } from '../internal/form/styles.js';
import { TextControl } from '../internal/form/text-control.js';

export type DateInputType = 'date' | 'time' | 'datetime-local' | 'month' | 'week';

/**
 * @summary A date or a time, typed in the user's own format or picked from the system's calendar.
 * `value`, `min` and `max` are ISO 8601 with no zone: `2026-03-14`, `09:30`, `2026-03-14T09:30`.
 * @tag nemo-date-input
 * @csspart label - The label.
 * @csspart field - The box.
 * @csspart input - The native input.
 * @csspart message - The hint, or the problem.
 * @fires change - The user completed or cleared the value.
 * @fires input - The same, a moment earlier.
 */
export class NemoDateInput extends TextControl {
  static override styles = [
    fieldStyles,
    css`
      #control {
        font-variant-numeric: tabular-nums;
      }
      ::-webkit-calendar-picker-indicator {
        opacity: 0.65;
        cursor: pointer;
      }
    `,
  ];

  /** Which parts it asks for. */
  @property() type: DateInputType = 'date';
  /** The earliest valid value. */
  @property() min?: string;
  /** The latest valid value. */
  @property() max?: string;
  /** The distance between valid values: days for a date, seconds for a time. */
  @property({ type: Number }) step?: number;

  /** Opens the system's picker. Call it from a click or a key press. */
  showPicker(): void {
    (this.control as HTMLInputElement | null)?.showPicker();
  }

  /** Data often has a whole timestamp, of which a native input would show nothing at all. */
  protected override get formValue(): string {
    const text = String(this.value ?? '');
    const [, day, time] = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d)?)/.exec(text) ?? [];
    if (!day) return text;
    const clock = this.step ? time! : time!.slice(0, 5);
    const parts: Partial<Record<DateInputType, string>> = {
      date: day,
      month: day.slice(0, 7),
      time: clock,
      'datetime-local': `${day}T${clock}`,
    };
    return parts[this.type] ?? text;
  }

  #onKeyDown(event: KeyboardEvent): void {
    // Enter may also be for the calendar button inside, which then opens the picker.
    if (event.key !== 'Enter') return;
    setTimeout(() => {
      const isPicking = CSS.supports('selector(:open)') && this.control?.matches(':open');
      if (!event.defaultPrevented && !isPicking && this.form) submitImplicitly(this.form);
    });
  }

  protected override render(): TemplateResult {
    const { type, min, max, step } = this;
    return html`${this.renderLabel()}
      <div part="field">
        <input
          id="control"
          part="input"
          aria-describedby="message"
          ${this.attributesWith({ type: type ?? 'date', min, max, step })}
          .value=${live(this.formValue)}
          @input=${this.onInput}
          @change=${this.onChange}
          @keydown=${this.#onKeyDown}
        />
      </div>
      ${this.renderMessage()}`;
  }
}
