import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import externalLink from '../generated/glyphs/external-link.js';
import menu from '../generated/glyphs/menu.js';
import moon from '../generated/glyphs/moon.js';
import sun from '../generated/glyphs/sun.js';
import { assignSlot, manualSlots } from '../internal/composite.js';
import { emit } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { NemoElement } from '../internal/nemo-element.js';
import { childrenOf, ChildrenController } from '../internal/children.js';
import { UrlGate } from '../internal/url-gate.js';
import { defineWords } from '../internal/words.js';
import { styles } from './header-bar.styles.js';

export type HeaderBarMode = 'light' | 'dark';

const word = defineWords('header-bar', {
  menu: 'Menu',
  light: 'Switch to light mode',
  dark: 'Switch to dark mode',
  source: 'Open the project on GitHub',
});

/**
 * @summary The bar across the top of an app: its menu, its title and its actions.
 * @tag nemo-header-bar
 * @slot - `<nemo-menu-item>` elements go in the menu, and anything else in `actions`.
 * @slot start - Content after the title, such as a breadcrumb.
 * @slot actions - Content at the end of the bar.
 * @csspart title - The heading.
 * @csspart menu - The menu button.
 * @csspart toggle - The light and dark switch.
 * @csspart link - The link to the project.
 * @fires nemo-toggle-mode - The user asked for the other mode, which is `detail.value`. The owner changes the page and sets `mode`.
 */
export class NemoHeaderBar extends NemoElement {
  static override styles = styles;
  static override shadowRootOptions = manualSlots;

  /** The app's name. */
  @property() override title: string = '';
  /** The address of the project, shown as a link. */
  @property({ attribute: 'github-url' }) githubUrl?: string;
  /** Shows a button that asks for the other of light and dark. */
  @property({ type: Boolean, attribute: 'theme-toggle' }) themeToggle?: boolean;
  /** The mode that the page is in. The toggle shows a sun in the dark and a moon in the light. */
  @property() mode: HeaderBarMode = 'light';

  @state() private hasMenuCode = false;
  readonly #gate = new UrlGate(this);

  constructor() {
    super();
    new ChildrenController(this);
  }

  protected override updated(): void {
    for (const name of ['', 'start', 'actions']) {
      assignSlot(
        this,
        name,
        [...this.children].filter((child) => slotNameOf(child) === name),
      );
    }
  }

  /** Swaps the stand-in for the real menu button, and opens that. */
  async #openMenu(): Promise<void> {
    await loadMenu();
    this.hasMenuCode = true;
    await this.updateComplete;
    await this.renderRoot.querySelector('nemo-dropdown-button')?.show();
  }

  #onStandInKey(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    void this.#openMenu();
  }

  /** Most visits never open the menu, so a plain button stands in until one does. */
  #renderMenu(): TemplateResult | typeof nothing {
    if (childrenOf(this, 'nemo-menu-item').length === 0) return nothing;
    if (this.hasMenuCode) {
      return html`<nemo-dropdown-button part="menu" variant="ghost" accessible-label=${word('menu')}
        ><span slot="icon">${glyph(menu)}</span><slot></slot
      ></nemo-dropdown-button>`;
    }
    return html`<button
      class="icon-button"
      part="menu"
      aria-label=${word('menu')}
      aria-haspopup="menu"
      aria-expanded="false"
      @pointerenter=${loadMenu}
      @focus=${loadMenu}
      @click=${this.#openMenu}
      @keydown=${this.#onStandInKey}
    >
      ${glyph(menu)}
    </button>`;
  }

  #renderToggle(): TemplateResult | typeof nothing {
    if (!this.themeToggle) return nothing;
    const other = this.mode === 'dark' ? 'light' : 'dark';
    return html`<button
      class="icon-button"
      part="toggle"
      title=${word(other)}
      @click=${() => emit(this, 'nemo-toggle-mode', { value: other })}
    >
      ${glyph(other === 'light' ? sun : moon)}
    </button>`;
  }

  #renderLink(): TemplateResult | typeof nothing {
    const href = this.#gate.ask(this.githubUrl, 'link');
    if (!href) return nothing;
    return html`<a
      class="icon-button"
      part="link"
      href=${href}
      target="_blank"
      rel="noreferrer"
      title=${word('source')}
      >${glyph(externalLink)}</a
    >`;
  }

  protected override render(): TemplateResult {
    return html`<header>
      ${this.#renderMenu()} ${this.title ? html`<h1 part="title">${this.title}</h1>` : nothing}
      <slot name="start"></slot>
      <div class="end">
        <slot name="actions"></slot>${this.#renderToggle()}${this.#renderLink()}
      </div>
    </header>`;
  }
}

function loadMenu(): Promise<unknown> {
  return import('../dropdown-button/define.js');
}

function slotNameOf(child: Element): string {
  if (child.localName === 'nemo-menu-item') return '';
  return child.slot === 'start' ? 'start' : 'actions';
}
