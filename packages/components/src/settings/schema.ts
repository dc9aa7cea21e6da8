import type { Setting, SettingOption } from '@nemo-web/settings';
import { checkSetting } from '@nemo-web/settings/internal';
import { isRecord, toList } from '../internal/values.js';

/** A setting as a page declares it. An option with no label may be plain text. */
export interface DeclaredSetting extends Omit<Setting, 'options'> {
  options?: (SettingOption | string)[];
}

function toSetting({ options, ...setting }: DeclaredSetting): Setting {
  if (!options) return setting;
  const toOption = (option: SettingOption | string): SettingOption =>
    typeof option === 'string' ? { value: option } : option;
  return { ...setting, options: toList(options).map(toOption) };
}

/** The declarations that are sound. The rest are named in the console. */
export function soundSettings(given: readonly DeclaredSetting[] | undefined): Setting[] {
  const schema: Setting[] = [];
  for (const setting of toList(given).filter(isRecord).map(toSetting)) {
    const fault = checkSetting(setting, schema);
    if (fault) console.warn(fault);
    else schema.push(setting);
  }
  return schema;
}
