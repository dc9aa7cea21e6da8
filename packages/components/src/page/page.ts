import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { ChildWatcher } from '../internal/child-watcher.js';
import { Pane } from '../internal/pane.js';
import { needsInset } from '../internal/inset.js';
import { styles } from './page.styles.js';

/**
 * @summary One page of `<nemo-app-shell>`, which a sidenav item names by its id. It scrolls.
 * @tag nemo-page
 * @configLazy
 * @configAlias scroll scrollable
 * @slot - The content, in a column.
 * @csspart title - The heading.
 * @cssproperty --nemo-page-padding - Space at the page's edge. Defaults to 24px, or 16px when narrow.
 * @fires nemo-show - The page became the one showing.
 */
export class NemoPage extends Pane {
  static override styles = [Pane.styles, styles];

  /** A heading at the top of the page. */
  @property() override title: string = '';

  constructor() {
    super();
    this.scrollable = true;
    new ChildWatcher(this, ['padding']);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.toggleAttribute('data-inset', Boolean(this.title) || needsInset(this));
  }

  protected override render(): TemplateResult {
    return html`${this.title ? html`<h1 part="title">${this.title}</h1>` : nothing}<slot></slot>`;
  }
}
