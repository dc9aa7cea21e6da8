import { css, html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { redraw } from './composite.js';
import { emit } from './events.js';
import { NemoElement } from './nemo-element.js';
import { space } from './tokens.js';

/** The base of a tab's body, a page and a route: content that its parent shows in its turn. */
export class Pane extends NemoElement {
  static override styles: CSSResultGroup = css`
    :host {
      display: flex;
      flex: 1 1 auto;
      flex-direction: column;
      gap: ${space(4)};
    }
    :host(:not([active])) {
      display: none;
    }
  `;

  /**
   * Whether it is the one showing. Its parent sets this.
   * @internal
   */
  @property({ type: Boolean, reflect: true }) active = false;

  protected override updated(changed: PropertyValues): void {
    if (changed.has('active') && this.active) emit(this, 'nemo-show');
    if (changed.size > (changed.has('active') ? 1 : 0)) redraw(this.parentElement);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
