import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { ChildWatcher } from '../internal/child-watcher.js';
import { assignSlot, isHidden, manualSlots, redraw } from '../internal/composite.js';
import { emit } from '../internal/events.js';
import { NemoElement } from '../internal/nemo-element.js';
import { childrenOf } from '../internal/children.js';
import type { NemoPage } from '../page/page.js';
import type { NemoSidenav } from '../sidenav/sidenav.js';
import { styles } from './app-shell.styles.js';

/** The tags that find their region with no `slot` attribute. */
const REGIONS: Record<string, string> = {
  sidenav: 'nemo-app-sidenav, nemo-sidenav',
  header: 'nemo-header-bar',
  footer: 'nemo-app-footer, nemo-footer-bar',
};

function regionOf(child: Element): string {
  const names = Object.keys(REGIONS);
  return (
    names.find((name) => (child.slot ? child.slot === name : child.matches(REGIONS[name]!))) ?? ''
  );
}

/**
 * @summary The frame of an app: a sidenav, a header bar beside it, pages and a footer.
 * @tag nemo-app-shell
 * @slot - `<nemo-app-content>`. A sidenav, header bar or footer among the children finds its own place.
 * @slot sidenav - Down the starting edge.
 * @slot header - Above the content, beside the sidenav.
 * @slot footer - Across the bottom.
 * @fires change - The user went to another page. `detail.value` is its id.
 * @fires nemo-toggle - The user collapsed or expanded the sidenav. `detail.value` is the new `collapsed`.
 */
export class NemoAppShell extends NemoElement {
  static override styles = styles;
  static override shadowRootOptions = manualSlots;

  /** The id of the page that shows. Unset or unknown, it is the first. */
  @property() page?: string;
  /** The sidenav's width. Unset, it is the sidenav's own, which is 200px by default. */
  @property({ attribute: 'sidenav-width' }) sidenavWidth?: number | string;
  /** Collapses the sidenav to a rail of icons. */
  @property({ type: Boolean }) collapsed?: boolean;

  #known?: { sidenav?: NemoSidenav; page?: NemoPage };

  constructor() {
    super();
    new ChildWatcher(this, ['slot']);
    // The sidenav's events do not bubble, but they pass through here on their way in.
    this.addEventListener('change', this.#onPick, { capture: true });
    this.addEventListener('nemo-toggle', this.#onToggle, { capture: true });
  }

  protected override get scrolls(): boolean {
    return true;
  }

  get #sidenav(): NemoSidenav | undefined {
    return [...this.children].find((child) => child.matches(REGIONS.sidenav!)) as NemoSidenav;
  }

  get #pages(): NemoPage[] {
    const holders = [this, ...childrenOf(this, 'nemo-app-content')];
    return holders.flatMap((holder) => childrenOf(holder, 'nemo-page'));
  }

  #onPick(event: Event): void {
    if (event.target !== this.#sidenav) return;
    const { target } = (event as CustomEvent<{ target?: string }>).detail;
    if (!target || target === this.page) return;
    this.page = target;
    emit(this, 'change', { value: target });
  }

  #onToggle(event: Event): void {
    if (event.target !== this.#sidenav) return;
    this.collapsed = this.#sidenav!.collapsed;
    emit(this, 'nemo-toggle', { value: this.collapsed });
  }

  protected override render(): TemplateResult {
    return html`<slot name="sidenav"></slot><slot name="header"></slot><slot></slot
      ><slot name="footer"></slot>`;
  }

  protected override updated(changed: PropertyValues<this>): void {
    const children = [...this.children];
    for (const name of ['', ...Object.keys(REGIONS)]) {
      assignSlot(
        this,
        name,
        children.filter((child) => regionOf(child) === name),
      );
    }
    this.toggleAttribute(
      'data-headed',
      children.some((child) => regionOf(child) === 'header'),
    );

    const pages = this.#pages;
    const shown = pages.filter((page) => !isHidden(page));
    const page = shown.find(({ id }) => id === this.page) ?? shown[0];
    for (const candidate of pages) candidate.active = candidate === page;

    const sidenav = this.#sidenav;
    this.toggleAttribute('data-narrow', sidenav?.hasAttribute('data-drawer') ?? false);
    if (sidenav) this.#steer(sidenav, page, changed);
    this.#known = { sidenav, page };
  }

  /** Passes on what has changed, and leaves the sidenav's own settings where the shell has none. */
  #steer(sidenav: NemoSidenav, page: NemoPage | undefined, changed: PropertyValues<this>): void {
    const isNew = sidenav !== this.#known?.sidenav;
    if (isNew ? this.collapsed != null : changed.has('collapsed')) {
      sidenav.collapsed = Boolean(this.collapsed);
    }
    if (isNew ? this.sidenavWidth != null : changed.has('sidenavWidth')) {
      sidenav.width = this.sidenavWidth;
    }
    if (page?.id && (isNew || page !== this.#known?.page || changed.has('page'))) {
      sidenav.value = page.id;
    }
    sidenav.toggleAttribute('data-in-shell', true);
    // With no header bar beside its button, a drawer has the row to itself and shows the title.
    const showsTitle = !this.hasAttribute('data-headed');
    if (sidenav.hasAttribute('data-titled') === showsTitle) return;
    sidenav.toggleAttribute('data-titled', showsTitle);
    redraw(sidenav);
  }
}
