import { html, type TemplateResult } from 'lit';
import { NemoElement } from '../internal/nemo-element.js';
import { styles } from './app-footer.styles.js';

/**
 * @summary The row across the bottom of `<nemo-app-shell>`.
 * @tag nemo-app-footer
 * @slot - The content, in a row.
 */
export class NemoAppFooter extends NemoElement {
  static override styles = styles;

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
