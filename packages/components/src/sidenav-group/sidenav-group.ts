import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import chevronDown from '../generated/glyphs/chevron-down.js';
import { redraw } from '../internal/composite.js';
import { emit } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { navRowStyles } from '../internal/nav-row.styles.js';
import { NemoElement } from '../internal/nemo-element.js';
import { sidenavOf } from '../sidenav/owner.js';
import { styles } from './sidenav-group.styles.js';

/**
 * @summary Items of `<nemo-sidenav>` under a caption, or under a row that folds them away.
 * @tag nemo-sidenav-group
 * @slot - Items, more groups, or other content such as a tree.
 * @csspart caption - The label of a group that does not fold.
 * @csspart link - The row of a group that folds.
 * @csspart label - The text in that row.
 * @csspart items - The column of items.
 * @fires change - The user folded or unfolded it. `detail.value` is the new `open`.
 */
export class NemoSidenavGroup extends NemoElement {
  static override styles = [navRowStyles, styles];

  /** What the group is called. */
  @property() label: string = '';
  /** Lets the user fold it. It unfolds by itself when one of its items becomes current. */
  @property({ type: Boolean }) collapsible?: boolean;
  /** Whether a collapsible group shows its items. */
  @property({ type: Boolean }) open: boolean = false;
  /**
   * Whether the sidenav is collapsed. The sidenav sets this.
   * @internal
   */
  @property({ type: Boolean, reflect: true }) rail = false;

  override connectedCallback(): void {
    super.connectedCallback();
    redraw(sidenavOf(this));
  }

  /**
   * Unfolds it and the groups around it.
   * @internal
   */
  reveal(): void {
    this.open = true;
    this.parentElement?.closest('nemo-sidenav-group')?.reveal();
  }

  #toggle(): void {
    this.open = !this.open;
    emit(this, 'change', { value: this.open });
  }

  #renderHeading(): TemplateResult | typeof nothing {
    if (this.rail || !this.label) return nothing;
    if (!this.collapsible) return html`<div part="caption" aria-hidden="true">${this.label}</div>`;
    return html`<button
      part="link"
      aria-expanded=${Boolean(this.open)}
      aria-controls="items"
      @click=${this.#toggle}
    >
      ${glyph(chevronDown)}<span part="label">${this.label}</span>
    </button>`;
  }

  protected override render(): TemplateResult {
    const isFolded = this.collapsible && !this.open && !this.rail && Boolean(this.label);
    return html`${this.#renderHeading()}
      <div
        part="items"
        id="items"
        role="group"
        aria-label=${this.label || nothing}
        ?hidden=${isFolded}
      >
        <slot></slot>
      </div>`;
  }
}
