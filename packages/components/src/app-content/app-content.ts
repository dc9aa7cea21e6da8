import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { ChildWatcher } from '../internal/child-watcher.js';
import { redraw } from '../internal/composite.js';
import { NemoElement } from '../internal/nemo-element.js';
import { childrenOf } from '../internal/children.js';
import { needsInset } from '../internal/inset.js';
import { styles } from '../page/page.styles.js';

/** A page has one main landmark, and an app that is embedded in it must not add another. */
function isInsideMain(element: Element): boolean {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return Boolean(element.closest('main, [role=main]') ?? (host && isInsideMain(host)));
}

/**
 * @summary The main area of `<nemo-app-shell>`: its pages, or a router or any other content.
 * @tag nemo-app-content
 * @slot - `<nemo-page>` children, or other content.
 * @cssproperty --nemo-page-padding - Space at its edge, where it has no pages.
 */
export class NemoAppContent extends NemoElement {
  static override styles = [
    styles,
    css`
      :host {
        flex: 1 1 auto;
      }
    `,
  ];

  constructor() {
    super();
    new ChildWatcher(this, ['id', 'padding', 'hidden', 'style']);
  }

  protected override get scrolls(): boolean {
    return true;
  }

  protected override willUpdate(_changed: PropertyValues): void {
    // Each page scrolls and pads itself.
    const hasPages = childrenOf(this, 'nemo-page').length > 0;
    this.scrollable = !hasPages;
    this.toggleAttribute('data-inset', !hasPages && needsInset(this));
    if (!this.hasUpdated && !isInsideMain(this)) this.role ??= 'main';
    redraw(this.parentElement);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
