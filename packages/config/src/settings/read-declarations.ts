import { checkSetting, SETTING_TYPES } from '@nemo-web/settings/internal';
import type { Setting, SettingOption, SettingType } from '@nemo-web/settings';
import type { PropertyType } from '../catalogue/catalogue.js';
import { readSettings } from '../check/fields.js';
import { readValue } from '../check/read-value.js';
import { LimitExceeded, type Reporter } from '../diagnostics/reporter.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Element } from '../document/element.js';
import { takeText } from '../expand/draft.js';
import type { Evaluator } from '../expand/evaluator.js';
import type { Json, SettingsSpec } from '../spec.js';
import { positionOf } from '../text/source-file.js';
import { isObject, kebabCase, own, toText } from '../values.js';
import { SETTINGS_SCHEMAS } from './schemas.js';

/** The editor draws them all, and each is compared with the others. */
const MOST_SETTINGS = 1000;
/** The names that variables have for the same types. */
const OTHER_NAMES: Record<string, SettingType> = {
  string: 'text',
  bool: 'boolean',
  int: 'integer',
  float: 'number',
  enum: 'choice',
  select: 'choice',
};
const READ_AS: Record<string, PropertyType> = {
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  list: 'list',
};

function toOption(item: Json): SettingOption {
  if (!isObject(item)) return { value: toText(item) };
  const value = toText(item.value ?? item.label);
  return item.label && item.label !== value ? { value, label: toText(item.label) } : { value };
}

/** With no `type`, the options or the default tell it. */
function impliedType(hasOptions: boolean, fallback: Json | undefined): SettingType {
  if (hasOptions) return 'choice';
  if (Array.isArray(fallback)) return 'list';
  const type = typeof fallback;
  return type === 'number' || type === 'boolean' ? type : 'text';
}

/** Reads `settings` elements, and the arguments of commands, which are declared alike. */
export class DeclarationReader {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly reporter: Reporter,
  ) {}

  /** Several `settings` elements, as includes bring, make one model. */
  read(elements: Element[]): SettingsSpec {
    const spec: SettingsSpec = { schema: [] };
    for (const element of elements) {
      const { file } = this.#values(element, 'settings');
      if (file) Object.assign(spec, { file, at: positionOf(element.at) });
      for (const child of this.#children(element, ['category', 'setting'])) {
        const isCategory = child.name === 'category';
        const category = isCategory ? toText(this.#values(child, 'category').name) : undefined;
        for (const each of isCategory ? this.#children(child, ['setting']) : [child])
          this.add(each, spec.schema, category);
      }
    }
    if (!spec.file && spec.schema.some(({ scope }) => scope === 'project')) {
      const message = 'Some settings belong to the project, which has no file to set them in.';
      this.reporter.warn('missing-attribute', message, elements[0]!.at, 'add file="settings.json"');
    }
    return spec;
  }

  /** Adds one declaration to `schema`, unless it is at fault. */
  add(element: Element, schema: Setting[], category?: string): void {
    if (schema.length >= MOST_SETTINGS)
      throw new LimitExceeded(
        `There are more than the limit of ${MOST_SETTINGS} settings.`,
        element.at,
      );
    const setting = this.#setting(element, category);
    const fault = setting && checkSetting(setting, schema);
    if (fault) this.reporter.error('invalid-setting', fault, element.at);
    else if (setting) schema.push(setting);
  }

  #setting(element: Element, category: string | undefined): Setting | undefined {
    const evaluated = this.evaluator.element(element);
    const written = takeText(evaluated.fields, 'type')?.toLowerCase();
    const given = evaluated.fields.get('default');
    const values = readSettings(evaluated, SETTINGS_SCHEMAS.setting, this.reporter);
    const options = [
      ...((values.options as Json[] | undefined) ?? []),
      ...this.#children(element, ['option']).map((option) => this.#option(option)),
    ].map(toOption);
    const type = written
      ? (own(OTHER_NAMES, written) ?? SETTING_TYPES.find((name) => name === written))
      : impliedType(options.length > 0, values.default);
    if (!values.name) {
      this.reporter.error(
        'missing-attribute',
        `This ${element.name} needs a \`name\`.`,
        element.at,
      );
      return undefined;
    }
    if (!type) {
      const message = `There is no type of setting \`${written}\`.`;
      const { at } = element.attributes.get('type')!;
      this.reporter.error('invalid-setting', message, at, suggest(written!, SETTING_TYPES));
      return undefined;
    }

    const setting = { ...(category && { category }), ...values, type } as Setting;
    if (options.length > 0) setting.options = options;
    // The type decides how the default is read, so that `007` stays text.
    if (given?.value !== undefined) {
      const read =
        given.value === null ? null : readValue(own(READ_AS, type) ?? 'text', given.value);
      setting.default = (read ?? given.value) as Setting['default'];
    }
    return setting;
  }

  #option(element: Element): Json {
    const text = element.text && toText(this.evaluator.field(element.text).value).trim();
    return { ...this.#values(element, 'option'), ...(text && { label: text }) };
  }

  #values(element: Element, name: keyof typeof SETTINGS_SCHEMAS): Record<string, Json> {
    return readSettings(this.evaluator.element(element), SETTINGS_SCHEMAS[name], this.reporter);
  }

  #children({ name: parent, children }: Element, expected: string[]): Element[] {
    for (const { name, at } of children.filter(({ name }) => !expected.includes(name))) {
      const message = `\`${kebabCase(name)}\` has no meaning in \`${parent}\`.`;
      this.reporter.warn('unknown-element', message, at, suggest(name, expected));
    }
    return children.filter(({ name }) => expected.includes(name));
  }
}
