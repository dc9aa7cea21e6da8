import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { emitNative } from '../internal/events.js';
import { CheckedControl } from '../internal/form/checked-control.js';
import type { Problem } from '../internal/form/form-control.js';
import { missing } from '../internal/form/missing.js';
import { namedIcon } from '../internal/named-icon.js';
import { hasSlotted } from '../internal/slots.js';
import { styles } from './toggle.styles.js';

/**
 * @summary A button that stays pressed.
 * @tag nemo-toggle
 * @configText label
 * @slot - The label, while `label` is empty.
 * @csspart control - The native button.
 * @csspart message - The hint, or the problem.
 * @fires change - The user pressed or released it.
 * @fires click - The same. `checked` is already the new state.
 */
export class NemoToggle extends CheckedControl {
  static override styles = styles;

  /** The name of an icon to draw before the label. */
  @property() icon?: string;

  protected override get surface(): HTMLElement {
    return this.control!;
  }

  protected override findProblem(): Problem | undefined {
    return this.required && !this.checked ? missing('turnOn') : undefined;
  }

  protected override onClick(): void {
    this.checked = !this.checked;
    this.markEdited();
    emitNative(this, 'input');
    emitNative(this, 'change');
  }

  protected override render(): TemplateResult {
    const iconOnly = this.icon && !this.label && !hasSlotted(this);
    return html`<button
        id="control"
        part="control"
        class=${iconOnly ? 'icon-only' : nothing}
        aria-pressed=${this.checked ? 'true' : 'false'}
        aria-describedby="message"
        aria-label=${this.controlName ?? (iconOnly ? this.icon : nothing)}
        ?disabled=${this.isDisabled}
        @click=${this.onClick}
      >
        ${namedIcon(this.icon)} ${this.label || html`<slot></slot>`}
      </button>
      ${this.renderMessage()}`;
  }
}
