import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import menu from '../generated/glyphs/menu.js';
import panelLeftClose from '../generated/glyphs/panel-left-close.js';
import panelLeftOpen from '../generated/glyphs/panel-left-open.js';
import close from '../generated/glyphs/x.js';
import type { Declarations } from '../internal/box.js';
import { ChildWatcher } from '../internal/child-watcher.js';
import { assignSlot, manualSlots, redraw } from '../internal/composite.js';
import { controlSizeStyles } from '../internal/control-size.js';
import { emit } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { iconButtonStyles } from '../internal/icon-button.js';
import { NemoElement } from '../internal/nemo-element.js';
import { childrenOf } from '../internal/children.js';
import { UrlGate } from '../internal/url-gate.js';
import { WidthWatcher } from '../internal/width-watcher.js';
import { defineWords } from '../internal/words.js';
import type { NemoSidenavItem } from '../sidenav-item/sidenav-item.js';
import { appAround, openDrawer } from './drawer.js';
import { renderEntries, type SidenavEntry } from './entries.js';
import { styles } from './sidenav.styles.js';

const word = defineWords('sidenav', {
  label: 'Main',
  open: 'Open the menu',
  close: 'Close the menu',
  collapse: 'Collapse the sidebar',
  expand: 'Expand the sidebar',
});

/** Children that go in the list. Any other goes to the footer. */
const ROWS = 'nemo-sidenav-item, nemo-sidenav-group, nemo-nav-link, nemo-divider';

function slotOf(child: Element): string {
  if (child.slot === 'header') return 'header';
  return child.slot === 'footer' || !child.matches(ROWS) ? 'footer' : '';
}

/**
 * @summary An app's navigation: a sidebar, a rail of icons when collapsed, and a drawer when narrow.
 * @tag nemo-sidenav
 * @configType sidenav_bar
 * @slot - Items, groups, links and dividers. Any other child goes to the footer.
 * @slot header - Content under the brand row.
 * @slot footer - Items or controls at the bottom.
 * @csspart brand - The row with the logo and the title.
 * @csspart logo - The icon or image in that row.
 * @csspart items - The list, which scrolls.
 * @csspart footer - The column at the bottom.
 * @csspart toggle - The button that collapses it.
 * @csspart bar - What stays in the layout when it is a drawer.
 * @csspart drawer - The dialog that holds it when narrow.
 * @fires change - The user picked an item. `detail.value` is the new `value`.
 * @fires nemo-toggle - The user collapsed or expanded it. `detail.value` is the new `collapsed`.
 * @fires nemo-url - It is about to load `logo`. Cancel this to refuse.
 */
export class NemoSidenav extends NemoElement {
  static override styles = [controlSizeStyles, iconButtonStyles, styles];
  static override shadowRootOptions = manualSlots;

  /** The app's name, in the brand row. */
  @property() override title: string = '';
  /** The name of an icon for the brand row. */
  @property() icon?: string;
  /** The URL of an image for the brand row, instead of an icon. */
  @property() logo?: string;
  /** Items as data, with the fields of `<nemo-sidenav-item>`. One with `items` is a group. */
  @property({ type: Array }) items?: (string | SidenavEntry)[];
  /** The current item: its value, target, route, id or label. */
  @property() value?: string;
  /** Shows only the icons, on a rail 48px wide. */
  @property({ type: Boolean, reflect: true }) collapsed: boolean = false;
  /** Adds a button with which the user collapses it. */
  @property({ type: Boolean }) collapsible?: boolean;
  /** The app's width, in pixels, below which it becomes a drawer. 0 is never. */
  @property({ type: Number }) breakpoint: number = 640;
  /** Its name for screen readers. Unset, "Main". */
  @property() label?: string;

  @state() private isNarrow = false;
  #appWidth = Infinity;
  #closeDrawer?: () => void;
  readonly #gate = new UrlGate(this);

  constructor() {
    super();
    new ChildWatcher(this, ['slot']);
    new WidthWatcher(
      this,
      () => appAround(this),
      (width) => (this.isNarrow = (this.#appWidth = width) < this.breakpoint),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#closeDrawer?.();
  }

  protected override get scrolls(): boolean {
    return true;
  }

  get #isRail(): boolean {
    return Boolean(this.collapsed) && !this.#isDrawer;
  }

  /** A rail that only code can expand is slim enough as it is. */
  get #isDrawer(): boolean {
    return this.isNarrow && (!this.collapsed || Boolean(this.collapsible));
  }

  #all<Tag extends keyof HTMLElementTagNameMap>(tag: Tag): HTMLElementTagNameMap[Tag][] {
    return [...this.renderRoot.querySelectorAll(tag), ...this.querySelectorAll(tag)];
  }

  protected override affectsStyles(name: PropertyKey): boolean {
    const changesForm = name === 'collapsed' || name === 'collapsible' || name === 'isNarrow';
    return changesForm || super.affectsStyles(name);
  }

  protected override hostStyles(): Declarations {
    const declarations = super.hostStyles();
    if (!this.#isRail && !this.#isDrawer) return declarations;
    return { ...declarations, width: undefined, 'min-width': undefined, 'max-width': undefined };
  }

  /** Desktop Nemo's files switch this element's side borders with `true` and `false`. */
  protected override surfaceStyles(): Declarations {
    const declarations = super.surfaceStyles();
    const sides = { start: this.borderLeft, end: this.borderRight };
    for (const [side, value] of Object.entries(sides)) {
      if (String(value) === 'true') declarations[`border-inline-${side}-width`] = '1px';
      if (String(value) === 'false') declarations[`border-inline-${side}-width`] = '0';
    }
    return declarations;
  }

  /** Runs on the click's way in, so that an item's own listeners find the page changed. */
  #onClick(event: Event): void {
    const row = (event.target as Element).closest('nemo-sidenav-item, nemo-nav-link');
    const item = row as NemoSidenavItem | null;
    if (!item || item.disabled) return;
    this.#closeDrawer?.();
    if (item.localName !== 'nemo-sidenav-item' || item.href) return;
    if (item.key === this.value && item.route == null) return;
    this.value = item.key;
    emit(this, 'change', { value: item.key, target: item.target });
  }

  #toggle(): void {
    this.collapsed = !this.collapsed;
    emit(this, 'nemo-toggle', { value: this.collapsed });
  }

  #renderLogo(): TemplateResult | typeof nothing {
    const logo = this.#gate.ask(this.logo, 'image');
    if (logo) return html`<img part="logo" src=${logo} alt="" />`;
    return this.icon ? html`<nemo-icon part="logo" .name=${this.icon}></nemo-icon>` : nothing;
  }

  #renderButton(part: string, label: string, icon: string, press: () => void): TemplateResult {
    return html`<button
      class="icon-button"
      part=${part}
      aria-label=${label}
      title=${label}
      @click=${press}
    >
      ${glyph(icon)}
    </button>`;
  }

  #renderNav(): TemplateResult {
    const [isRail, isDrawer] = [this.#isRail, this.#isDrawer];
    const hasBrand = isDrawer || this.icon || this.logo || (this.title && !isRail);
    const hasToggle = this.collapsible && !isDrawer;
    const hasFooter = hasToggle || [...this.children].some((child) => slotOf(child) === 'footer');
    const toggleIcon = isRail ? panelLeftOpen : panelLeftClose;
    return html`<nav
      aria-label=${this.label || word('label')}
      @click=${{ capture: true, handleEvent: (event: Event) => this.#onClick(event) }}
    >
      <div part="brand" ?hidden=${!hasBrand}>
        ${this.#renderLogo()}<span class="title" ?hidden=${isRail}>${this.title}</span>
        ${
          isDrawer
            ? this.#renderButton('close', word('close'), close, () => this.#closeDrawer?.())
            : nothing
        }
      </div>
      <slot name="header" ?hidden=${isRail}></slot>
      <div part="items">${renderEntries(this.items)}<slot></slot></div>
      <div part="footer" ?hidden=${!hasFooter}>
        <slot name="footer"></slot>
        ${
          hasToggle
            ? this.#renderButton(
                'toggle',
                word(isRail ? 'expand' : 'collapse'),
                toggleIcon,
                this.#toggle,
              )
            : nothing
        }
      </div>
    </nav>`;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('breakpoint')) this.isNarrow = this.#appWidth < this.breakpoint;
    if (!this.#isDrawer) this.#closeDrawer?.();
  }

  protected override render(): TemplateResult {
    if (!this.#isDrawer) return this.#renderNav();
    const open = (): void => {
      this.#closeDrawer = openDrawer(this.renderRoot.querySelector('dialog')!, appAround(this));
      const items = this.#all('nemo-sidenav-item');
      items.find((item) => item.shadowRoot?.querySelector('[aria-current]'))?.focus();
    };
    return html`<div part="bar">
        ${this.#renderButton('menu', word('open'), menu, open)}
        <span class="title" ?hidden=${!this.hasAttribute('data-titled')}>${this.title}</span>
      </div>
      <dialog part="drawer" aria-label=${this.label || word('label')}>
        ${this.#renderNav()}
      </dialog>`;
  }

  protected override updated(): void {
    const children = [...this.children];
    for (const name of ['', 'header', 'footer']) {
      assignSlot(
        this,
        name,
        children.filter((child) => slotOf(child) === name),
      );
    }
    for (const button of childrenOf(this, 'nemo-button')) {
      button.toggleAttribute('data-has-icon', Boolean(button.icon));
    }
    for (const group of this.#all('nemo-sidenav-group')) group.rail = this.#isRail;
    for (const item of this.#all('nemo-sidenav-item')) {
      item.rail = this.#isRail;
      if (this.value != null) item.current = [item.key, item.target].includes(String(this.value));
    }

    this.toggleAttribute('data-rail', this.#isRail);
    if (this.hasAttribute('data-drawer') === this.#isDrawer) return;
    this.toggleAttribute('data-drawer', this.#isDrawer);
    redraw(this.parentElement);
  }
}
