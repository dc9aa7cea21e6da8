import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { LinkElement } from '../internal/link.js';
import { navRowStyles } from '../internal/nav-row.styles.js';

/**
 * @summary A link to a route, highlighted while its router is there.
 * @tag nemo-nav-link
 * @configText label
 * @slot - The label, while `label` is empty.
 * @csspart link - The native link.
 * @csspart label - The text.
 * @fires click - The user pressed it. The router has moved by then.
 * @fires nemo-url - It is about to link to `href`. Cancel this to refuse.
 */
export class NemoNavLink extends LinkElement {
  static override styles = navRowStyles;

  /** The name of an icon to draw before the label. */
  @property() icon?: string;

  protected override render(): TemplateResult {
    return this.renderLink(
      html`${this.icon ? html`<nemo-icon .name=${this.icon}></nemo-icon>` : nothing}
        <span part="label">${this.label || html`<slot></slot>`}</span>`,
      this.isAtRoute(),
    );
  }
}
