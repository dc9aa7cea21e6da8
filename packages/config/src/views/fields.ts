import { readValue } from '../check/read-value.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { visitElements, type Element } from '../document/element.js';
import { takeText, textOf, type Draft, type Field } from '../expand/draft.js';
import { isObject, kebabCase, own } from '../values.js';
import { FIELD_TYPES } from './shorthands.js';

/** Anywhere else `type` names the component, and `text` is one. */
export function setFieldTypesAside(elements: readonly Element[]): void {
  visitElements(elements, ({ name, attributes }) => {
    const type = name === 'field' && attributes.get('type');
    if (!type) return;
    attributes.delete('type');
    attributes.set('field_type', type);
  });
}

/** The value of the first `option` child, or of the first of the `options`. */
function firstOption({ fields, children: [child], at }: Draft): Field | undefined {
  if (child?.repeat) return undefined;
  if (child) return child.fields.get('value') ?? child.fields.get('label') ?? child.text;
  const options = readValue('list', fields.get('options')?.value ?? []);
  const [first] = Array.isArray(options) ? options : [];
  const value = isObject(first) ? (first.value ?? first.label) : first;
  return value == null ? undefined : { value, at };
}

/** As a native select does, one with no placeholder starts at its first option. */
function chooseFirstOption(draft: Draft): void {
  const { fields } = draft;
  const isDecided = ['value', 'default_value', 'placeholder'].some((name) => fields.has(name));
  const value = firstOption(draft);
  if (value && !isDecided) fields.set('default_value', value);
}

/** Turns a `field` into the control of its type. */
export function lowerField(draft: Draft, reporter: Reporter): void {
  const { fields } = draft;
  const at = fields.get('field_type')?.at ?? draft.at;
  const type = kebabCase(takeText(fields, 'field_type') ?? 'text');
  const control = own(FIELD_TYPES, type);
  if (!control) {
    const message = `There is no type of field \`${type}\`, so this one is text.`;
    reporter.warn('invalid-value', message, at, suggest(type, Object.keys(FIELD_TYPES)));
  }
  draft.name = control ?? 'input';
  if (control === 'input' || control === 'date_input') fields.set('type', { value: type, at });
  if (control === 'select') chooseFirstOption(draft);
  // These have none to show, which is no fault of a view that gives every field one.
  if (control === 'date_input' || control === 'checkbox') fields.delete('placeholder');

  const name = fields.get('name') ?? (draft.id ? { value: draft.id, at } : undefined);
  if (!name) {
    reporter.warn('missing-property', 'A field needs a `name`, or it is not sent.', draft.at);
    return;
  }
  fields.set('name', name);
  if (!fields.has('label') && !(control === 'checkbox' && draft.text)) fields.set('label', name);
  if (textOf(fields, 'required') === '') fields.delete('required');
}
