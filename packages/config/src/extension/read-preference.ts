import type { SettingType } from '@nemo-web/settings';
import type { Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import { createElement, type Element } from '../document/element.js';
import type { Json } from '../spec.js';
import { own } from '../values.js';
import type { Member } from './member.js';

/** A page cannot browse the machine, so a path or an application is typed. */
const TYPES: Record<string, SettingType> = {
  text: 'text',
  textfield: 'text',
  password: 'password',
  checkbox: 'boolean',
  dropdown: 'choice',
  file: 'text',
  directory: 'text',
  appPicker: 'text',
};
/** A spec is the same wherever it is compiled, so of several defaults the first of these is used. */
const PLATFORMS = ['Linux', 'macOS', 'Windows'];

function typeOf(preference: Member, reporter: Reporter): SettingType {
  const member = preference.get('type');
  const written = member.text() ?? 'textfield';
  const type = own(TYPES, written);
  if (type) return type === 'text' && preference.get('multiple').flag() ? 'list' : type;
  const message = `There is no type of preference \`${written}\`, so this one is text.`;
  const hint = suggest(written, Object.keys(TYPES));
  // A misspelt `password` must not end up in storage.
  if (!/^did you mean `password/.test(hint ?? '')) {
    reporter.warn('invalid-value', message, member.at, hint);
    return 'text';
  }
  reporter.warn('invalid-value', `The type \`${written}\` is read as \`password\`.`, member.at);
  return 'password';
}

function defaultOf(given: Member, type: SettingType): Json | undefined {
  const member =
    given.type === 'object'
      ? PLATFORMS.map((name) => given.get(name)).find((each) => each.type !== 'null')
      : given;
  if (type === 'boolean') return member?.flag() ?? false;
  if (type !== 'list' || member?.type === 'null') return member?.text();
  return (member?.type === 'array' ? member.items() : [member]).flatMap(
    (item) => item?.text() ?? [],
  );
}

/** A default that is not on offer costs only itself. An empty value is a choice like any other. */
function chosenDefault(given: Member, choices: string[], reporter: Reporter): string | undefined {
  const value = defaultOf(given, 'choice') as string | undefined;
  if (value === undefined) return given.type === 'string' && choices.includes('') ? '' : undefined;
  if (choices.includes(value)) return value;
  const message = `The default \`${value}\` is no \`value\` in \`data\`, so it is ignored.`;
  reporter.warn('invalid-value', message, given.at, suggest(value, choices));
  return undefined;
}

/** A preference or an argument as the element that declares it. `prefix` goes before its name. */
export function readPreference(
  tag: 'setting' | 'argument',
  preference: Member,
  prefix: string,
  reporter: Reporter,
): Element {
  const text = (key: string): string | undefined => preference.get(key).text();
  const name = text('name');
  const type = typeOf(preference, reporter);
  const items = preference.get('data').items();
  const choices = items.map((item) => item.get('value').text() ?? '');
  const options = items.map((item, index) =>
    createElement('option', item.at, { value: choices[index], label: item.get('title').text() }),
  );
  const given = preference.get('default');
  const values = {
    name: name && prefix + name,
    type,
    title: text('title') ?? text(tag === 'argument' ? 'placeholder' : 'label') ?? name,
    label: text('title') && text('label'),
    description: text('description'),
    placeholder: text('placeholder'),
    required: (preference.get('required').flag() && !choices.includes('')) || undefined,
    default: type === 'choice' ? chosenDefault(given, choices, reporter) : defaultOf(given, type),
  };
  return createElement(tag, preference.at, values, options);
}
