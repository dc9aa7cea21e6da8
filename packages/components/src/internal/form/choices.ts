import { isRecord, toText } from '../values.js';

/** One entry of a list to choose from. */
export interface Choice {
  value: string;
  label: string;
  icon?: string;
  disabled?: boolean;
}

/** An entry as it may be written: its value alone, or an object with a value, a label or both. */
export type ChoiceInit = string | number | boolean | Partial<Choice>;

function toList(source: unknown): unknown[] {
  if (typeof source !== 'string') return Array.isArray(source) ? source : [];
  try {
    const parsed: unknown = JSON.parse(source);
    if (Array.isArray(parsed)) return parsed;
  } catch {
    // Not JSON, so a list with commas.
  }
  return source.split(',').flatMap((text) => text.trim() || []);
}

/** Reads a list, its JSON, or text with commas. Other keys of an object entry are kept. */
export function toChoices<Extra = unknown>(source: unknown): (Choice & Partial<Extra>)[] {
  return toList(source)
    .filter((entry) => entry != null)
    .map((entry) => {
      const fields = isRecord(entry) ? entry : { value: entry };
      const value = toText(fields.value ?? fields.id ?? fields.label ?? fields.name);
      const label = toText(fields.label ?? fields.name ?? value);
      return { ...fields, value, label } as Choice & Partial<Extra>;
    });
}
