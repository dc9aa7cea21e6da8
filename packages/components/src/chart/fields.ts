import { isRecord, looksLikeTime, toList, toNumber } from '../internal/values.js';
import { FAMILIES, isHorizontal, type ChartSettings, type ChartType } from './types.js';

/** Which field names each point, and which hold its values. */
export interface Fields {
  label?: string;
  /** The field that names each row of a heatmap. */
  row?: string;
  values: string[];
}

/** As many as there are series colours. */
const MAX_INFERRED_SERIES = 8;

function named(several: string[] | undefined, one: string | undefined): string[] {
  const list = toList(several).map(String);
  return list.length > 0 || !one ? list : [one];
}

function declaredFields(type: ChartType, settings: ChartSettings): Fields {
  const { xField, yField, xFields, yFields, valueField, labelField } = settings;
  switch (FAMILIES[type]) {
    case 'pie':
    case 'stages':
      return { label: labelField || xField, values: named([], valueField || yField) };
    case 'heatmap':
      return { label: xField, row: yField, values: named([], valueField) };
    case 'radar':
      return { label: labelField, values: named(settings.categories, undefined) };
    case 'candles': {
      const { openField, highField, lowField, closeField } = settings;
      const values = [
        openField || 'open',
        highField || 'high',
        lowField || 'low',
        closeField || 'close',
      ];
      return { label: xField, values };
    }
    default:
      return isHorizontal(type)
        ? { label: yField, values: named(xFields, xField) }
        : { label: xField, values: named(yFields, yField) };
  }
}

/** The fields that the settings name. Those left out are told from a sample row. */
export function resolveFields(type: ChartType, settings: ChartSettings, sample: unknown): Fields {
  let { label, row, values } = declaredFields(type, settings);
  const entries = isRecord(sample) ? Object.entries(sample) : [['value', sample] as const];
  const isNumeric = (value: unknown): boolean => !Number.isNaN(toNumber(value));
  const unused = entries.filter(([key]) => key !== row && !values.includes(key));
  const isRound = FAMILIES[type] === 'pie' || type === 'radar';

  if (!isRound) label ||= unused.find(([key, value]) => looksLikeTime(key, value))?.[0];
  label ||= unused.find(([, value]) => typeof value === 'string' && !isNumeric(value))?.[0];
  label ||= unused.find(([key]) => key === 'x')?.[0];

  if (type === 'heatmap') {
    const others = unused.filter(([key]) => key !== label);
    const text = others.find(([, value]) => typeof value === 'string' && !isNumeric(value));
    // Among numbers, such as hours, the last is taken for the value.
    const spare = values.length > 0 ? others : others.slice(0, -1);
    row ||= (text ?? spare[0])?.[0];
  }

  if (values.length === 0) {
    const takesOne = ['pie', 'stages', 'heatmap', 'points'].includes(FAMILIES[type]);
    const taken = [label, settings.sizeField, row];
    values = entries
      .filter(([key, value]) => !taken.includes(key) && isNumeric(value))
      .map(([key]) => key)
      .slice(0, takesOne ? 1 : MAX_INFERRED_SERIES);
  }
  return { label, row, values };
}
