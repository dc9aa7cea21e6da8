import type { PropertyValues } from 'lit';
import { NemoCollapsible } from '../collapsible/collapsible.js';
import { parentOf, redraw } from '../internal/composite.js';
import { styles } from './accordion-item.styles.js';

/**
 * @summary One titled part of `<nemo-accordion>`.
 * @tag nemo-accordion-item
 * @configText content
 * @slot - What it shows when open.
 * @csspart button - The title row.
 * @csspart title - The title's text.
 * @csspart body - The box around the content.
 * @fires change - The user opened or closed it, or opened another in its stead.
 */
export class NemoAccordionItem extends NemoCollapsible {
  static override styles = [NemoCollapsible.styles, styles];

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has('open') && this.open) redraw(parentOf(this));
  }
}
