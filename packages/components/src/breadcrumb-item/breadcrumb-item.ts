import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { LinkElement } from '../internal/link.js';
import { styles } from './breadcrumb-item.styles.js';

/**
 * @summary One step of `<nemo-breadcrumb>`.
 * @tag nemo-breadcrumb-item
 * @configText label
 * @slot - The label, while `label` is empty.
 * @csspart link - The native link or button.
 * @csspart text - The label of a step that leads nowhere.
 * @csspart separator - The slash after it.
 * @fires click - The user pressed it.
 * @fires nemo-url - It is about to link to `href`. Cancel this to refuse.
 */
export class NemoBreadcrumbItem extends LinkElement {
  static override styles = styles;

  /**
   * Whether it is the last step. The breadcrumb sets this.
   * @internal
   */
  @property({ attribute: false }) current = false;
  /**
   * Whether it is a button even with no route or URL. The breadcrumb sets this.
   * @internal
   */
  @property({ attribute: false }) selectable = false;

  /** @internal */
  get isPressable(): boolean {
    return !this.current && (this.selectable || this.route != null || Boolean(this.href));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.role ??= 'listitem';
  }

  protected override render(): TemplateResult {
    const label = this.label || html`<slot></slot>`;
    if (this.current) return html`<span part="text" aria-current="page">${label}</span>`;
    return html`${
        this.isPressable ? this.renderLink(label, false) : html`<span part="text">${label}</span>`
      }<span part="separator" aria-hidden="true">/</span>`;
  }
}
