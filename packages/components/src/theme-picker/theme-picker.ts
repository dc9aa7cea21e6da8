import { themeKey, themeNames } from '@nemo-web/themes/load';
import type { Theme } from '@nemo-web/themes/tokens';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { emit } from '../internal/events.js';
import { toChoices } from '../internal/form/choices.js';
import { inlineStyle } from '../internal/inline-style.js';
import { NemoElement } from '../internal/nemo-element.js';
import { defineWords } from '../internal/words.js';
import type { NemoRadio } from '../radio/radio.js';
import { ElementOwner } from './element-owner.js';
import type { ThemeMode, ThemeOwner, ThemePick } from './owner.js';
import { styles } from './theme-picker.styles.js';

const word = defineWords('theme-picker', {
  theme: 'Theme',
  mode: 'Mode',
  own: 'Default',
  light: 'Light',
  dark: 'Dark',
  system: 'System',
  fixed: 'Set by this page',
  unsaved: 'This browser could not save your choice. It lasts until you leave the page.',
});

const MODES: ThemeMode[] = ['light', 'dark', 'system'];
const SWATCH_ROLES = ['primary', 'accent', 'success', 'foreground'];

/**
 * @summary Offers themes with swatches, and light, dark or system, and remembers the choice.
 * In an app it themes that app; elsewhere, the page.
 * @tag nemo-theme-picker
 * @csspart mode - The choice of light, dark or system.
 * @csspart themes - What holds the themes.
 * @csspart theme - One theme.
 * @csspart message - The note that the choice could not be saved.
 * @fires change - The viewer chose. `detail.value` is `{ name, mode }`; the default theme's name is empty.
 */
export class NemoThemePicker extends NemoElement {
  static override styles = styles;

  /** The themes to offer after the default one, by name or, in an app, URL. Unset, the built-in ones. */
  @property() themes?: string[];
  /** Outside an app, the id of the element to theme in place of the whole page. */
  @property() for?: string;

  @state() private offered: [name: string, theme: Theme][] = [];
  #owner?: ThemeOwner;
  #loading?: Promise<void>;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#attach();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#owner?.pickers.delete(this);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (this.hasUpdated && changed.has('for')) this.#attach();
    else if (changed.has('themes')) this.#load();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  #attach(): void {
    this.#owner?.pickers.delete(this);
    const detail: { owner?: ThemeOwner } = {};
    emit(this, 'nemo-theme-owner', detail, { bubbles: true, composed: true });
    const root = this.getRootNode() as Partial<ShadowRoot>;
    // A picker that an app drew must not reach the page around that app.
    const isInApp = root.host?.localName === 'nemo-app';
    const target = this.for ? root.getElementById?.(this.for) : document.documentElement;
    this.#owner = detail.owner ?? (target && !isInApp ? ElementOwner.of(target) : undefined);
    this.#owner?.pickers.add(this);
    this.#load();
  }

  #load(): void {
    const given = this.themes && toChoices(this.themes).map(({ value }) => value);
    const names = [...new Set(['', ...(given ?? themeNames)])];
    const loads = names.map((name) => this.#owner?.load(name).catch(() => undefined));
    const loading = Promise.all(loads).then((themes) => {
      if (loading !== this.#loading) return;
      // The default theme is not listed again under its own name.
      this.offered = themes.flatMap((theme, index) =>
        theme && (index === 0 || theme !== themes[0]) ? [[names[index]!, theme]] : [],
      );
    });
    this.#loading = loading;
  }

  async #choose(event: Event, pick: ThemePick): Promise<void> {
    event.stopPropagation();
    await this.#owner!.choose(pick);
    emit(this, 'change', { value: this.#owner!.current }, { bubbles: true });
  }

  #renderTheme(name: string, theme: Theme, owner: ThemeOwner): TemplateResult {
    const shade = (role: string): string =>
      `light-dark(${theme.light[`--nemo-color-${role}`]},${theme.dark[`--nemo-color-${role}`]})`;
    const dots = SWATCH_ROLES.map((role) => html`<i ${inlineStyle({ color: shade(role) })}></i>`);
    return html`<label part="theme">
      <input
        type="radio"
        name="theme"
        .checked=${live(themeKey(name) === themeKey(owner.current.name))}
        @input=${(event: Event) => this.#choose(event, { name })}
      />
      <span class="swatch" ${inlineStyle({ '--_ground': shade('background') })}>${dots}</span>
      <span class="name">${name ? theme.name : word('own')}</span>
    </label>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const owner = this.#owner;
    if (!owner) return nothing;
    const label = (name: 'theme' | 'mode', isFixed: boolean): string =>
      isFixed ? `${word(name)} (${word('fixed')})` : word(name);
    return html`<nemo-radio
        part="mode"
        variant="segmented"
        .label=${label('mode', owner.fixed.mode)}
        .options=${MODES.map((mode) => ({ value: mode, label: word(mode) }))}
        .value=${live(owner.current.mode)}
        .disabled=${owner.fixed.mode}
        @input=${(event: Event) =>
          this.#choose(event, { mode: (event.target as NemoRadio).value as ThemeMode })}
      ></nemo-radio>
      <fieldset ?disabled=${owner.fixed.name}>
        <legend>${label('theme', owner.fixed.name)}</legend>
        <div part="themes">
          ${this.offered.map(([name, theme]) => this.#renderTheme(name, theme, owner))}
        </div>
      </fieldset>
      <p part="message" role="status">${owner.isUnsaved ? word('unsaved') : nothing}</p>`;
  }
}
