import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { redraw } from '../internal/composite.js';
import { LinkElement } from '../internal/link.js';
import { navRowStyles } from '../internal/nav-row.styles.js';
import { isBlank, toText } from '../internal/values.js';
import { visuallyHidden } from '../internal/visually-hidden.js';
import { sidenavOf } from '../sidenav/owner.js';
import { styles } from './sidenav-item.styles.js';

export type SidenavBadgeVariant = 'secondary' | 'danger';

/**
 * @summary One row of `<nemo-sidenav>`. It leads to a page, a route or a URL, or to a handler.
 * @tag nemo-sidenav-item
 * @configType sidenav_bar_item
 * @configText label
 * @csspart link - The native link or button.
 * @csspart label - The text.
 * @csspart badge - The count at the end.
 * @fires click - The user pressed it. The page or route has changed by then.
 * @fires nemo-url - It is about to link to `href`. Cancel this to refuse.
 */
export class NemoSidenavItem extends LinkElement {
  static override styles = [navRowStyles, visuallyHidden, styles];

  /** The name of an icon to draw before the label. On the rail, an item with none shows a letter. */
  @property() icon?: string;
  /** In an app shell, the id of the page that it shows. */
  @property() target?: string;
  /** What the sidenav's `value` is while this item is current. Unset, its target, route, id or label. */
  @property() value?: string;
  /** A count or a word at the end of the row. `0` draws nothing. */
  @property() badge?: string;
  /** The colour of the badge. */
  @property({ attribute: 'badge-variant' }) badgeVariant: SidenavBadgeVariant = 'secondary';
  /** Highlights it. The sidenav takes this over once it has a `value`, and a route always does. */
  @property({ type: Boolean }) current: boolean = false;
  /**
   * Whether the sidenav is collapsed. The sidenav sets this.
   * @internal
   */
  @property({ type: Boolean, reflect: true }) rail = false;

  #owner: Element | null = null;
  #wasCurrent = false;

  /** @internal */
  get key(): string {
    return toText(this.value || this.target || this.route || this.id || this.label);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    redraw((this.#owner = sidenavOf(this)));
  }

  protected override updated(changed: PropertyValues<this>): void {
    const keys = ['value', 'target', 'route', 'label'] as const;
    if (keys.some((name) => changed.has(name))) redraw(this.#owner);

    const isCurrent = this.renderRoot.querySelector('[aria-current]') !== null;
    if (isCurrent && !this.#wasCurrent) this.closest('nemo-sidenav-group')?.reveal?.();
    this.#wasCurrent = isCurrent;
  }

  #renderIcon(): TemplateResult | typeof nothing {
    if (this.icon) return html`<nemo-icon .name=${this.icon}></nemo-icon>`;
    const [initial] = toText(this.label);
    return this.rail ? html`<span class="initial" aria-hidden="true">${initial}</span>` : nothing;
  }

  protected override render(): TemplateResult {
    const hasBadge = !isBlank(this.badge) && String(this.badge) !== '0';
    return this.renderLink(
      html`${this.#renderIcon()}
        <span part="label" class=${this.rail ? 'visually-hidden' : ''}>${this.label}</span>
        <span part="badge" class=${this.badgeVariant} ?hidden=${!hasBadge}>${this.badge}</span>`,
      this.route == null ? this.current : this.isAtRoute(true),
      this.rail ? this.label : undefined,
    );
  }
}
