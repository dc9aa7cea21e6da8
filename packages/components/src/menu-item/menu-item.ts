import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { namedIcon } from '../internal/named-icon.js';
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

  @state() private hasShown = false;
  #sizes?: ResizeObserver;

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

  /** Watches for the menu to open, so that a closed one fetches no icons. */
  protected override updated(): void {
    if (!this.icon || this.hasShown || this.#sizes) return;
    this.#sizes = new ResizeObserver(() => {
      if (!this.checkVisibility()) return;
      this.hasShown = true;
      this.#sizes!.disconnect();
    });
    this.#sizes.observe(this);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (this.separator) return nothing;
    const icon = this.hasShown
      ? namedIcon(this.icon)
      : this.icon
        ? html`<span class="glyph"></span>`
        : nothing;
    const slot = html`<slot @slotchange=${() => this.requestUpdate()}></slot>`;
    return html`${icon}<span>${this.label || slot}</span>`;
  }
}
