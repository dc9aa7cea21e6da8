import { toNumber, toText } from '../internal/values.js';
import type { Column } from './columns.js';

export type ExportFormat = 'csv' | 'json';

/** What spreadsheets take for the start of a formula, also after blanks and in full width. */
const FORMULA = /^[\s\0]*[=+\-@＝＋－＠]|^[\t\r\n]/;

function csvField(value: unknown): string {
  let text = toText(value);
  if (FORMULA.test(text) && Number.isNaN(toNumber(text))) text = `'${text}`;
  // Where lists are split at semicolons, quotes in mid-line protect nothing.
  text = text.replace(/([;\t\r\n][ "]*)(?=[=+@]|-\D|-[\d.]+[^\d.;\s])/g, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Writes the columns' raw values, as RFC 4180 CSV or as a JSON list of objects. */
export function exportRows(
  rows: readonly unknown[],
  columns: readonly Pick<Column, 'key' | 'label' | 'read'>[],
  format: ExportFormat,
): string {
  if (format === 'json') {
    const records = rows.map((row) =>
      toText(Object.fromEntries(columns.map(({ key, read }) => [key, read(row) ?? null]))),
    );
    return `[\n${records.join(',\n')}\n]\n`;
  }
  const header = columns.map(({ label }) => csvField(label));
  const body = rows.map((row) => columns.map(({ read }) => csvField(read(row))));
  return [header, ...body].map((fields) => `${fields.join(',')}\r\n`).join('');
}
