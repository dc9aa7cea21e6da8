import type { TemplateResult } from 'lit';
import { CheckedControl } from '../internal/form/checked-control.js';
import { styles } from './switch.styles.js';

/**
 * @summary A sliding switch, for a setting that takes effect at once.
 * @tag nemo-switch
 * @configText label
 * @slot - The label, while `label` is empty.
 * @csspart label - The track and its text.
 * @csspart control - The track.
 * @csspart message - The hint, or the problem.
 * @fires change - The user flipped it.
 * @fires click - The same, a moment earlier. `checked` is already the new state.
 */
export class NemoSwitch extends CheckedControl {
  static override styles = styles;

  protected override render(): TemplateResult {
    return this.renderCheckbox('switch');
  }
}
