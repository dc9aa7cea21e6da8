import type { PropertyValues } from 'lit';
import { NemoPanel } from '../panel/panel.js';

/**
 * @summary A card that is also a landmark, named by its title, for screen readers to jump to.
 * @tag nemo-section
 * @configAlias scroll scrollable
 * @configAlias gap spacing
 * @slot - The content, in a column.
 * @slot actions - Controls at the end of the title row.
 * @csspart header - The title row.
 * @csspart title - The heading.
 * @csspart subtitle - The muted text after the heading.
 */
export class NemoSection extends NemoPanel {
  protected override willUpdate(changed: PropertyValues<this>): void {
    super.willUpdate(changed);
    if (!changed.has('title')) return;
    this.role = this.title ? 'region' : null;
    this.ariaLabel = this.title || null;
  }
}
