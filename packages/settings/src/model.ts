export const SETTING_TYPES = [
  'text',
  'password',
  'number',
  'integer',
  'boolean',
  'choice',
  'list',
] as const;

export type SettingType = (typeof SETTING_TYPES)[number];
export type SettingValue = string | number | boolean | string[] | null;
/** The layers that can be changed. The project's wins over the user's. */
export type LayerName = 'user' | 'project';

export interface SettingOption {
  value: string;
  label?: string;
}

/** One setting. Validation, the JSON Schema and the editor all come from this. */
export interface Setting {
  /** Its key in a file. Dots make levels in the values: `table.dense`. */
  name: string;
  type: SettingType;
  title?: string;
  description?: string;
  category?: string;
  default?: SettingValue;
  /** It may be neither `null` nor empty. */
  required?: boolean;
  min?: number;
  max?: number;
  unit?: string;
  placeholder?: string;
  /** The text beside a switch. */
  label?: string;
  options?: SettingOption[];
  /** The only layer that may set it. */
  scope?: LayerName;
}

const NAME = /^[\p{L}\p{N}_~-]+([./][\p{L}\p{N}_~-]+)*$/u;
const MOST_LEVELS = 8;

function numberFault({ type, min, max }: Setting, value: unknown): string | undefined {
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'must be a number';
  if (type === 'integer' && !Number.isInteger(value)) return 'must be a whole number';
  if (min !== undefined && value < min) return `must be at least ${min}`;
  return max !== undefined && value > max ? `must be at most ${max}` : undefined;
}

/** Whether a required setting still needs a value. */
export function isMissing({ required }: Setting, value: unknown): boolean {
  return Boolean(required) && (value == null || (value as string | string[]).length === 0);
}

/** Why a value does not fit a setting, as the end of a sentence. It never repeats the value. */
export function faultOf(setting: Setting, value: unknown): string | undefined {
  if (isMissing(setting, value)) return 'needs a value';
  if (value === null) return undefined;
  switch (setting.type) {
    case 'number':
    case 'integer':
      return numberFault(setting, value);
    case 'boolean':
      return typeof value === 'boolean' ? undefined : 'must be true or false';
    case 'choice': {
      const choices = (setting.options ?? []).map((option) => option.value);
      return choices.includes(value as string)
        ? undefined
        : `must be one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`;
    }
    case 'list':
      return Array.isArray(value) && value.every((item) => typeof item === 'string')
        ? undefined
        : 'must be a list of texts';
    default:
      if (typeof value !== 'string') return 'must be text';
      // A header that holds one is refused with an error that quotes it.
      return setting.type === 'password' && /\p{Cc}/u.test(value)
        ? 'cannot hold control characters'
        : undefined;
  }
}

/** Whether a layer's file may hold this setting. None may hold a password. */
export function mayHold(layer: LayerName, { type, scope = layer }: Setting): boolean {
  return type !== 'password' && scope === layer;
}

/** Why a declaration cannot join the `earlier` ones, as a sentence. */
export function checkSetting(setting: Setting, earlier: readonly Setting[]): string | undefined {
  const { name, type, options, min = -Infinity, max = Infinity } = setting;
  if (typeof name !== 'string' || !NAME.test(name) || name.split('.').length > MOST_LEVELS)
    return `\`${name}\` is no name for a setting: use letters, digits, \`_\` and \`-\`, with dots between levels.`;
  if (!SETTING_TYPES.includes(type)) return `There is no type of setting \`${type}\`.`;
  if (type === 'choice' && !(Array.isArray(options) && options.length > 0))
    return `The choice \`${name}\` needs options.`;
  if (type === 'choice' && options!.some((option) => typeof option?.value !== 'string'))
    return `Each option of \`${name}\` needs a \`value\` that is text.`;
  if (min > max) return `The \`min\` of \`${name}\` is above its \`max\`.`;
  if (type === 'password' && setting.scope === 'project')
    return `The password \`${name}\` cannot belong to the project, whose file every viewer gets.`;
  const clash = earlier.find(
    (other) => `${name}.`.startsWith(`${other.name}.`) || other.name.startsWith(`${name}.`),
  );
  if (clash?.name === name) return `The setting \`${name}\` is declared twice.`;
  if (clash)
    return `\`${name}\` and \`${clash.name}\` cannot both be settings: one is inside the other.`;
  const fault = setting.default === undefined ? undefined : faultOf(setting, setting.default);
  return fault && `The default of \`${name}\` ${fault}.`;
}
