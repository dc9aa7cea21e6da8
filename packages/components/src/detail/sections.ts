import type { CellOptions } from '../internal/cell.js';
import { isRecord, leafKeys, toList, toText } from '../internal/values.js';

export type DetailField = CellOptions;
/** A list of fields or keys, or each label with its key. */
export type DetailFields = (DetailField | string)[] | Record<string, string>;

export interface DetailSection {
  title?: string;
  fields: DetailFields;
}

interface Section {
  title: string;
  fields: DetailField[];
}

/** The view is not windowed, so a record with more is for the data view. */
const MAX_INFERRED_FIELDS = 500;

/** The record in the data, if there is one. */
export function recordOf(data: unknown): unknown {
  const record: unknown = Array.isArray(data) ? data[0] : data;
  return isRecord(record) && Object.keys(record).length === 0 ? undefined : record;
}

function readFields(fields: DetailFields | undefined): DetailField[] {
  if (isRecord(fields)) {
    return Object.entries(fields).map(([label, key]) => ({ label, key: toText(key) }));
  }
  return toList(fields)
    .filter((field) => field != null)
    .map((field) =>
      typeof field === 'object' ? { ...field, key: toText(field.key) } : { key: toText(field) },
    );
}

/** The record's own members first, then a section for each object in it. */
function inferSections(record: unknown): Section[] {
  const sections = new Map<string, DetailField[]>([['', []]]);
  for (const key of leafKeys(record, 4).slice(0, MAX_INFERRED_FIELDS)) {
    const isOwn = !isRecord(record) || Object.hasOwn(record, key);
    const title = isOwn ? '' : key.slice(0, key.indexOf('.'));
    if (!sections.has(title)) sections.set(title, []);
    sections.get(title)!.push({ key, label: isOwn ? key : key.slice(title.length + 1) });
  }
  return [...sections].map(([title, fields]) => ({ title, fields }));
}

export function resolveSections(
  fields: DetailFields | undefined,
  sections: DetailSection[] | undefined,
  record: unknown,
): Section[] {
  const hasFields = (section: Section): boolean => section.fields.length > 0;
  const declared = [{ title: '', fields }, ...toList(sections)]
    .map((section) => ({ title: toText(section?.title), fields: readFields(section?.fields) }))
    .filter(hasFields);
  return declared.length > 0 ? declared : inferSections(record).filter(hasFields);
}
