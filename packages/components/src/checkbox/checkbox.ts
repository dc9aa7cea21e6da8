import type { TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { CheckedControl } from '../internal/form/checked-control.js';
import { styles } from './checkbox.styles.js';

/**
 * @summary A box to tick.
 * @tag nemo-checkbox
 * @configText label
 * @slot - The label, while `label` is empty.
 * @csspart label - The box and its text.
 * @csspart control - The box.
 * @csspart message - The hint, or the problem.
 * @fires change - The user ticked or cleared it.
 * @fires click - The same, a moment earlier. `checked` is already the new state.
 */
export class NemoCheckbox extends CheckedControl {
  static override styles = styles;

  /** Shows a dash, for "some of these", until the user clicks it. */
  @property({ type: Boolean }) indeterminate?: boolean;

  protected override onClick(event: Event): void {
    this.indeterminate &&= false;
    super.onClick(event);
  }

  protected override render(): TemplateResult {
    return this.renderCheckbox(undefined, this.indeterminate);
  }
}
