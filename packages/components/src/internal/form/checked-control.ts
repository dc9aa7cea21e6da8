import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { emitNative } from '../events.js';
import { hasSlotted } from '../slots.js';
import { FormControl } from './form-control.js';

/** A control that is on or off. By the time of its one `click`, `checked` is the new state. */
export abstract class CheckedControl extends FormControl {
  /** Whether it is on. The attribute, or else the first state, is what a form resets to. */
  @property({ type: Boolean }) checked: boolean = false;
  /** What its form submits while it is on. Unset, `on`. */
  @property() value?: string;

  #wasChecked?: boolean;

  constructor() {
    super();
    this.addEventListener('click', (event) => this.#forwardClick(event), true);
  }

  protected override get control(): HTMLInputElement | null {
    return this.renderRoot?.querySelector('#control');
  }

  protected override get formValue(): string | null {
    return this.checked ? (this.value ?? 'on') : null;
  }

  protected override resetValue(): void {
    this.checked = this.hasAttribute('checked') || Boolean(this.#wasChecked);
  }

  protected override restoreValue(): void {
    this.checked = true;
  }

  protected override get controlName(): string | undefined {
    return hasSlotted(this) ? this.accessibleLabel : super.controlName;
  }

  protected override willUpdate(_changed: PropertyValues): void {
    this.#wasChecked ??= this.checked && !this.hasAttribute('checked');
  }

  /**
   * A click on the label is followed by a second one on the control, so the first goes no further.
   * An outside label and `click()` aim at the host, and are passed on.
   */
  #forwardClick(event: MouseEvent): void {
    const [origin] = event.composedPath();
    const isOnLink = origin instanceof Element && origin.closest('a,button');
    if (event.composedPath().includes(this.control!) || isOnLink) return;
    event.stopImmediatePropagation();
    if (origin !== this) return;
    // Slotted text counts as the host, and its label would click the control once more.
    event.preventDefault();
    this.control?.click();
  }

  protected onClick(event: Event): void {
    const before = this.checked;
    this.checked = !before;
    this.markEdited();
    setTimeout(() => event.defaultPrevented && (this.checked = before));
  }

  /** A native checkbox with its label. Style the box through the part name `control`. */
  protected renderCheckbox(role?: 'switch', isMixed?: boolean): TemplateResult {
    return html`<label part="label">
        <input
          id="control"
          part="control"
          type="checkbox"
          role=${role ?? nothing}
          aria-describedby="message"
          aria-label=${this.controlName ?? nothing}
          ?required=${this.required}
          ?disabled=${this.isDisabled}
          .checked=${live(Boolean(this.checked))}
          .indeterminate=${live(Boolean(isMixed))}
          @click=${this.onClick}
          @change=${() => emitNative(this, 'change')}
        />
        ${this.label ? html`<span>${this.label}</span>` : html`<slot></slot>`}
      </label>
      ${this.renderMessage()}`;
  }
}
