import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { redraw } from '../internal/composite.js';
import { NemoElement } from '../internal/nemo-element.js';

/**
 * @summary One choice of a select, a searchable select or a radio group, which draws it.
 * @tag nemo-option
 * @configText label
 */
export class NemoOption extends NemoElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** What the control's `value` becomes. Unset, the label. */
  @property() value?: string;
  /** What it says. Unset, the element's text, or else the value. */
  @property() label?: string;
  /** The name of an icon to draw before the label. */
  @property() icon?: string;
  /** Stops it being chosen. */
  @property({ type: Boolean }) disabled?: boolean;

  protected override updated(): void {
    redraw(this.parentElement);
  }
}
