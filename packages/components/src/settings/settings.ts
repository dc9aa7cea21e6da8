import { Settings, StoredLayer, toJsonSchema } from '@nemo-web/settings';
import type { LayerName, Setting } from '@nemo-web/settings';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import gear from '../generated/glyphs/settings.js';
import type { NemoInput } from '../input/input.js';
import { emit } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { Summoned, type SummonedVariant } from '../internal/overlay/summoned.js';
import { toList } from '../internal/values.js';
import { ControlsView } from './controls-view.js';
import { Edits } from './edits.js';
import { JsonView } from './json-view.js';
import { renderNotices } from './notices.js';
import { renderRows } from './row.js';
import { soundSettings, type DeclaredSetting } from './schema.js';
import { styles } from './settings.styles.js';
import { word } from './words.js';

const LAYERS = ['user', 'project'] as const;
const FOCUS_STOPS =
  '[role=tab][tabindex="0"], :is(nemo-input, nemo-select, nemo-switch, nemo-textarea, nemo-code-editor):not([disabled])';

const stop = (event: Event): void => event.stopPropagation();

/**
 * @summary An editor for typed settings: categories, controls, search, layers and a JSON view.
 * In an app it edits the app's settings; elsewhere, give it a `schema`. Ctrl+, brings it up.
 * @tag nemo-settings
 * @csspart opener - The button of the `button` variant.
 * @csspart card - The dialog's box.
 * @csspart toolbar - The search field, and the choices of layer and view.
 * @csspart notice - A message about a layer.
 * @csspart categories - The list of categories.
 * @csspart content - What holds the settings.
 * @csspart setting - One setting's row.
 * @csspart source - The layer that a value comes from.
 * @csspart reset - The button that unsets a changed setting.
 * @csspart json - The JSON view.
 * @fires change - The user saved a change. `detail.value` is all the values, and `detail.name` the setting, unless the JSON was saved.
 * @fires nemo-open - The user opened the dialog.
 * @fires nemo-close - The user closed the dialog.
 */
export class NemoSettings extends Summoned {
  static override styles = styles;

  /** The settings to edit, each with a `name` and a `type`. Unset, those of the app around it. */
  @property({ type: Array }) schema?: DeclaredSetting[];
  /** With `schema`, the key in browser storage that keeps the values. Unset, nothing is stored. */
  @property({ attribute: 'storage-key' }) storageKey?: string;
  /** In the page, a dialog, or a dialog with a button that opens it. */
  @property({ reflect: true }) variant: SummonedVariant = 'inline';
  /** Shows just these settings, as a plain form. */
  @property({ type: Array }) only?: string[];

  @state() private layer: LayerName = 'user';
  @state() private showsJson = false;
  readonly #own = new Settings();
  #given?: Settings;
  #apps?: Settings;
  #following?: AbortController;
  #editors = new Map<LayerName, { edits: Edits; json: JsonView }>();
  readonly #controls = new ControlsView(this);

  /** The schema and layers that it edits. Set it to give the editor layers of your own. */
  get model(): Settings {
    return this.#given ?? (this.schema ? undefined : this.#apps) ?? this.#own;
  }

  set model(model: Settings) {
    this.#given = model;
    this.#follow();
  }

  /** The values in force, nested by the dots in their names. */
  get values(): Record<string, unknown> {
    if (this.isUpdatePending) this.#follow();
    return this.model.values;
  }

  /** The JSON Schema of the file of the layer that is being edited. */
  get jsonSchema(): object {
    if (this.isUpdatePending) this.#follow();
    return toJsonSchema(this.model.schema, this.layer);
  }

  protected override get shortcut(): string {
    return ',';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // It is not composed, so a view inside an app never reaches that app's settings.
    const detail: { model?: Settings } = {};
    emit(this, 'nemo-settings-owner', detail, { bubbles: true });
    this.#apps = detail.model;
    this.#follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#following?.abort();
  }

  override focus(options?: FocusOptions): void {
    this.renderRoot
      ?.querySelector<HTMLElement>(`${FOCUS_STOPS}, [part=opener]:only-of-type`)
      ?.focus(options);
  }

  /** Saves what has been typed, and shows what is invalid or missing. Resolves to whether nothing is. */
  async reportValidity(): Promise<boolean> {
    const fault = await this.#editor.edits.check(this.#listed);
    await this.updateComplete;
    const rows = [...this.renderRoot.querySelectorAll<HTMLElement>('[part=setting]')];
    rows
      .find((row) => row.dataset.name === fault)
      ?.querySelector<HTMLElement>('.control > *')
      ?.focus();
    return fault === undefined;
  }

  get #listed(): Setting[] {
    return this.model.schema.filter(({ name }) => !this.only || toList(this.only).includes(name));
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('schema') || changed.has('storageKey')) this.#follow();
    if (!this.model.layers[this.layer]) this.layer = 'user';
  }

  protected override dismiss(): void {
    void this.#editor.edits.commitDrafts();
    super.dismiss();
  }

  #follow(): void {
    this.#following?.abort();
    this.#following = new AbortController();
    const signal = this.isConnected ? this.#following.signal : undefined;
    const kept = this.#own.layers.user as StoredLayer;
    const user = kept.key === this.storageKey ? kept : new StoredLayer(this.storageKey);
    this.#own.use(soundSettings(this.schema), { user }, signal);
    if (signal) this.model.subscribe(() => this.requestUpdate(), signal);
    if (this.#editor.edits.model !== this.model) this.#editors.clear();
    this.requestUpdate();
  }

  /** Each layer keeps what was typed in it while another is shown. */
  get #editor(): { edits: Edits; json: JsonView } {
    const { model, layer } = this;
    const onChange = (saved?: string | boolean): void => {
      this.requestUpdate();
      const name = typeof saved === 'string' ? saved : undefined;
      if (saved) emit(this, 'change', { value: model.values, name, layer }, { bubbles: true });
    };
    if (!this.#editors.has(layer))
      this.#editors.set(layer, {
        edits: new Edits(model, layer, onChange),
        json: new JsonView(model, layer, onChange),
      });
    return this.#editors.get(layer)!;
  }

  #showJson(isShown: boolean, layer = this.layer): void {
    if (isShown) import('../code-editor/define.js').catch(reportError);
    this.showsJson = isShown;
    this.layer = layer;
  }

  /** F6 goes to the next region, however many controls are left in this one. */
  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'F6') return;
    const regions = [...this.renderRoot.querySelectorAll('.region')].filter((region) =>
      region.querySelector(FOCUS_STOPS),
    );
    const current = regions.findIndex((region) => region.matches(':focus-within'));
    const next = regions.at((current + (event.shiftKey ? -1 : 1)) % regions.length);
    next?.querySelector<HTMLElement>(FOCUS_STOPS)!.focus();
    event.preventDefault();
  }

  #renderToolbar(): TemplateResult {
    const valueOf = (event: Event): string => (event.target as NemoInput).value;
    const layers = html`<nemo-radio
      variant="segmented"
      .accessibleLabel=${word('layer')}
      .options=${LAYERS.map((value) => ({ value, label: word(value) }))}
      .value=${this.layer}
      @change=${(event: Event) => (this.layer = valueOf(event) as LayerName)}
    ></nemo-radio>`;
    return html`<div part="toolbar" class="region">
      <nemo-input
        type="search"
        icon="search"
        ?autofocus=${!this.isInline}
        .accessibleLabel=${word('search')}
        .placeholder=${word('search')}
        .value=${live(this.#controls.query)}
        @input=${(event: Event) => {
          this.#controls.query = valueOf(event);
          this.showsJson = false;
          this.requestUpdate();
        }}
      ></nemo-input>
      ${this.model.layers.project ? layers : nothing}
      <nemo-radio
        variant="segmented"
        .accessibleLabel=${word('view')}
        .options=${(['controls', 'json'] as const).map((value) => ({ value, label: word(value) }))}
        .value=${this.showsJson ? 'json' : 'controls'}
        @change=${(event: Event) => this.#showJson(valueOf(event) === 'json')}
      ></nemo-radio>
    </div>`;
  }

  #renderEditor(): TemplateResult {
    const { model, only } = this;
    if (only) {
      return html`<div class="editor plain" @change=${stop} @input=${stop}>
        ${renderNotices(model, 'user')} ${renderRows(this.#listed, this.#editor.edits, true)}
      </div>`;
    }
    const notices = LAYERS.map((layer) => {
      const isShown = this.showsJson && layer === this.layer;
      return renderNotices(model, layer, isShown ? undefined : () => this.#showJson(true, layer));
    });
    const readOnly = html`<div part="notice">
      <nemo-alert .message=${word('readOnly')}></nemo-alert>
    </div>`;
    return html`<div class="editor" @change=${stop} @input=${stop} @keydown=${this.#onKeyDown}>
      ${this.#renderToolbar()} ${notices}
      ${model.layers[this.layer]?.isReadOnly ? readOnly : nothing}
      ${this.showsJson ? this.#editor.json.render() : this.#controls.render(this.#editor.edits)}
    </div>`;
  }

  protected override render(): TemplateResult {
    return this.renderVariant(word('name'), glyph(gear), () => this.#renderEditor());
  }
}
