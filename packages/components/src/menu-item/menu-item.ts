import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { NemoElement } from '../internal/nemo-element.js';
import { styles } from './menu-item.styles.js';

export type MenuItemVariant = 'default' | 'danger';

/**
 * @summary An entry in the menu of a dropdown button or the header bar, or a line between entries.
 * @tag nemo-menu-item
 * @configText label
 * @slot - The label, while `label` is empty.
 * @fires click - The user picked it. Never fires while it is disabled.
 */
export class NemoMenuItem extends NemoElement {
  static override styles = styles;

  /** What it says. */
  @property() label: string = '';
  /** What its menu reports when it is picked. Unset, the label. */
  @property() value?: string;
  /** The name of an icon to draw before the label. */
  @property() icon?: string;
  /** `danger` marks an action that destroys something. */
  @property({ reflect: true }) variant?: MenuItemVariant;
  /** Stops it being picked. */
  @property({ type: Boolean, reflect: true }) disabled?: boolean;
  /** Makes it a line between entries. */
  @property({ type: Boolean, reflect: true }) separator?: boolean;

  constructor() {
    super();
    const swallow = (event: Event): void => {
      if (this.disabled || this.separator) event.stopImmediatePropagation();
    };
    this.addEventListener('click', swallow, true);
  }

  /** The label, wherever it was written. */
  get text(): string {
    return String(this.label || this.textContent).trim();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!this.hasUpdated || changed.has('separator')) {
      this.role = this.separator ? 'separator' : 'menuitem';
      if (this.separator) this.removeAttribute('tabindex');
      else this.tabIndex = -1;
    }
    this.ariaDisabled = this.disabled ? 'true' : null;
    this.toggleAttribute('data-blank', !this.separator && !this.text);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (this.separator) return nothing;
    const icon = this.icon ? html`<nemo-icon .name=${this.icon}></nemo-icon>` : nothing;
    return html`${icon}${this.label || html`<slot @slotchange=${() => this.requestUpdate()}></slot>`}`;
  }
}
