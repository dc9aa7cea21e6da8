import type { Setting } from '@nemo-web/settings';
import { createElement, type Element } from '../document/element.js';
import type { Json, SettingsSpec } from '../spec.js';
import { placeOf } from '../text/place-of.js';
import type { Place } from '../text/source-file.js';

export function settingElement(tag: string, setting: Setting, at: Place): Element {
  const { name, type, options = [], ...rest } = setting;
  const children = options.map(({ value, label }) => createElement('option', at, { value, label }));
  return createElement(tag, at, { name, type, ...(rest as Record<string, Json>) }, children);
}

/** Settings that follow one another in a category share its element. */
export function settingsElement({ file, schema, at: position }: SettingsSpec): Element {
  const at = placeOf(position);
  const settings = createElement('settings', at, { file });
  let parent = settings;
  schema.forEach(({ category, ...setting }, index) => {
    if (!category) {
      parent = settings;
    } else if (category !== schema[index - 1]?.category) {
      parent = createElement('category', at, { name: category });
      settings.children.push(parent);
    }
    parent.children.push(settingElement('setting', setting, at));
  });
  return settings;
}
