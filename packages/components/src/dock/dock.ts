import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { NemoElement } from '../internal/nemo-element.js';
import { styles } from './dock.styles.js';

export type DockPosition = 'center' | 'top' | 'bottom' | 'left' | 'right';

const EDGES = ['top', 'bottom', 'left', 'right'];

/**
 * @summary A column, with places for children along its four edges.
 * @tag nemo-dock
 * @configAlias scroll scrollable
 * @slot - The centre, which takes the room that the edges leave.
 * @slot top - Across the top.
 * @slot bottom - Across the bottom.
 * @slot left - Before the centre.
 * @slot right - After the centre.
 * @csspart center - The column in the centre.
 */
export class NemoDock extends NemoElement {
  static override styles = styles;

  /** In another dock, the edge that this one sits at. Elsewhere it has no effect. */
  @property() position?: DockPosition;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('position') || this.parentElement?.localName !== 'nemo-dock') return;
    this.slot = EDGES.find((edge) => edge === this.position) ?? '';
  }

  protected override render(): TemplateResult {
    return html`<slot name="top"></slot>
      <div class="middle">
        <slot name="left"></slot>
        <div part="center"><slot></slot></div>
        <slot name="right"></slot>
      </div>
      <slot name="bottom"></slot>`;
  }
}
