import type { Setting, SettingValue } from '@nemo-web/settings';
import { mayHold } from '@nemo-web/settings/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import undo from '../generated/glyphs/undo-2.js';
import { glyph } from '../internal/glyph.js';
import type { NemoInput } from '../input/input.js';
import type { NemoSwitch } from '../switch/switch.js';
import { NULL_CHOICE, type Edits } from './edits.js';
import { word } from './words.js';

const INPUT_TYPES: Record<string, string> = {
  number: 'number',
  integer: 'number',
  password: 'password',
};

export const titleOf = ({ title, name }: Setting): string => title || name;

/** The only layer in which a setting can be changed, if it is not the one being edited. */
function homeOf(setting: Setting, { layer }: Edits): 'user' | 'project' | undefined {
  if (setting.type === 'password') return layer === 'user' ? undefined : 'user';
  return mayHold(layer, setting) ? undefined : setting.scope;
}

/** Whether the layer being edited sets it. */
export function isChanged(setting: Setting, { model, layer }: Edits): boolean {
  return model.resolve(setting, layer).layer === layer;
}

function describeValue({ options }: Setting, value: SettingValue | undefined): string {
  if (value === null) return word('none');
  return options?.find((option) => option.value === value)?.label ?? JSON.stringify(value);
}

function renderControl(setting: Setting, edits: Edits, hint: string | undefined): TemplateResult {
  const { model, layer, drafts } = edits;
  const { name, type, options = [] } = setting;
  const home = homeOf(setting, edits);
  const { value } = model.resolve(setting, home ? 'project' : layer);
  const label = titleOf(setting);
  const error = edits.errors.get(name);
  const disabled = Boolean(home ?? model.layers[layer]?.isReadOnly);

  if (type === 'boolean') {
    return html`<nemo-switch
      .accessibleLabel=${setting.label ? `${label}: ${setting.label}` : label}
      .label=${setting.label ?? (value === null ? word('none') : '')}
      .checked=${live(drafts.get(name) ?? value === true)}
      .hint=${hint}
      .error=${error}
      .disabled=${disabled}
      @change=${(event: Event) => edits.commit(setting, (event.target as NemoSwitch).checked)}
    ></nemo-switch>`;
  }

  // A number field reports text that is no number as empty, which here would mean `null`.
  const entered = ({ target }: Event): string => {
    const field = target as NemoInput;
    return field.shadowRoot?.querySelector('input')?.validity.badInput ? 'NaN' : field.value;
  };
  const commit = (event: Event): unknown => edits.commit(setting, entered(event));
  const note = (event: Event): unknown => drafts.set(name, entered(event));
  const placeholder = value === null ? word('none') : setting.placeholder;
  if (type === 'choice') {
    const offersNull = value === null || setting.default === null;
    return html`<nemo-select
      .accessibleLabel=${label}
      .options=${offersNull ? [{ value: NULL_CHOICE, label: word('none') }, ...options] : options}
      .value=${live(drafts.get(name) ?? (value === null ? NULL_CHOICE : value))}
      .placeholder=${placeholder ?? word('notSet')}
      .hint=${hint}
      .error=${error}
      .disabled=${disabled}
      @change=${commit}
    ></nemo-select>`;
  }

  const text = drafts.get(name) ?? [value ?? ''].flat(1).join('\n');
  if (type === 'list') {
    return html`<nemo-textarea
      rows="3"
      .accessibleLabel=${label}
      .value=${live(text)}
      .placeholder=${placeholder}
      .hint=${hint ?? word('lines')}
      .error=${error}
      .disabled=${disabled}
      @input=${note}
      @change=${commit}
    ></nemo-textarea>`;
  }
  return html`<nemo-input
    autocomplete="off"
    .type=${INPUT_TYPES[type] ?? 'text'}
    .accessibleLabel=${label}
    .value=${live(text === 'NaN' && type.match(/number|integer/) ? '' : text)}
    .placeholder=${placeholder}
    .suffix=${setting.unit}
    .min=${setting.min}
    .max=${setting.max}
    .hint=${hint}
    .error=${error}
    .disabled=${disabled}
    @input=${note}
    @change=${commit}
  ></nemo-input>`;
}

function hintOf(setting: Setting, edits: Edits): string | undefined {
  const home = homeOf(setting, edits);
  if (home) return word('onlyIn', { layer: word(home) });
  if (setting.type === 'password') return word('password');
  const { value, layer } = edits.model.resolve(setting);
  const isOverridden = layer === 'project' && edits.layer === 'user';
  return isOverridden ? word('overridden', { value: describeValue(setting, value) }) : undefined;
}

/** The button is about to go, so the focus moves to the control. */
function reset(event: Event, setting: Setting, edits: Edits): void {
  const row = (event.currentTarget as Element).closest('[part=setting]')!;
  row.querySelector<HTMLElement>('.control > *')!.focus();
  void edits.reset(setting);
}

/** One setting: its words, where its value comes from, its control and its reset. */
function renderRow(setting: Setting, edits: Edits, isPlain: boolean): TemplateResult {
  const { model, layer } = edits;
  const title = titleOf(setting);
  const source = model.resolve(setting).layer;
  const changed = !isPlain && isChanged(setting, edits);
  const resetButton = html`<button
    part="reset"
    class="icon-button"
    aria-label=${word('reset', { title })}
    title=${word('reset', { title })}
    @click=${(event: Event) => reset(event, setting, edits)}
  >
    ${glyph(undo)}
  </button>`;
  const origin = html`<span part="source" class=${source}>
    <span aria-hidden="true">${word(source)}</span>
    <span class="visually-hidden">${word('from', { layer: word(source) })}</span>
  </span>`;
  return html`<div
    part="setting"
    role="group"
    aria-label=${changed ? `${title} (${word('changed')})` : title}
    data-name=${setting.name}
    ?data-changed=${changed}
  >
    <div class="about">
      <span class=${setting.required ? 'title required' : 'title'}>${title}</span>
      ${isPlain ? nothing : origin}
      ${setting.description ? html`<p>${setting.description}</p>` : nothing}
    </div>
    <div class="control">${renderControl(setting, edits, hintOf(setting, edits))}</div>
    ${changed && !model.layers[layer]?.isReadOnly ? resetButton : nothing}
  </div>`;
}

export function renderRows(settings: Setting[], edits: Edits, isPlain: boolean): unknown {
  return repeat(
    settings,
    ({ name }) => name,
    (setting) => renderRow(setting, edits, isPlain),
  );
}
