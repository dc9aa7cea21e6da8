import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import externalLink from '../generated/glyphs/external-link.js';
import moon from '../generated/glyphs/moon.js';
import sun from '../generated/glyphs/sun.js';
import { assignSlot, manualSlots } from '../internal/composite.js';
import { emit } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { NemoElement } from '../internal/nemo-element.js';
import { childrenOf, ChildrenController } from '../internal/slots.js';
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

  readonly #gate = new UrlGate(this);
  #menuCode?: Promise<unknown>;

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

  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    await this.#menuCode;
    return isSettled;
  }

  #renderMenu(): TemplateResult | typeof nothing {
    if (childrenOf(this, 'nemo-menu-item').length === 0) return nothing;
    this.#menuCode ??= import('../dropdown-button/define.js').catch(reportError);
    return html`<nemo-dropdown-button
      part="menu"
      icon="menu"
      variant="ghost"
      accessible-label=${word('menu')}
      ><slot></slot
    ></nemo-dropdown-button>`;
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

function slotNameOf(child: Element): string {
  if (child.localName === 'nemo-menu-item') return '';
  return child.slot === 'start' ? 'start' : 'actions';
}
