import { readValue, setOwn, type Json, type JsonObject } from '@nemo-web/config';
import Papa from 'papaparse';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_ROWS = 50;
/** Numbers as spreadsheets write them. One with a leading zero is a code, and stays text. */
const POINT_NUMBER = /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}(,\d{3}){1,4})(\.\d+)?(e[+-]?\d+)?$/i;
const COMMA_NUMBER = /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}(\.\d{3}){1,4})(,\d+)?(e[+-]?\d+)?$/i;

const filled = (row: string[]): number => row.filter((cell) => cell.trim()).length;

function split(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, preview, skipEmptyLines: 'greedy' });
}

/** The delimiter that splits the most rows into the same number of cells. */
function guessDelimiter(text: string): string {
  const scoreOf = (delimiter: string): number => {
    const widths = split(text, delimiter, SAMPLE_ROWS)
      .data.map((row) => row.length)
      .filter((width) => width > 1);
    return Math.max(
      0,
      ...widths.map((width) => widths.filter((other) => other === width).length + width / 1000),
    );
  };
  return DELIMITERS.reduce((best, delimiter) =>
    scoreOf(delimiter) > scoreOf(best) ? delimiter : best,
  );
}

/** A column is numbers only if all of it is, in one notation. */
function columnReader(cells: string[], delimiter: string): (cell: string) => Json {
  const values = cells.filter(Boolean);
  const fits = (notation: RegExp): boolean => values.every((cell) => notation.test(cell));
  // `1,234` fits both. Spreadsheets use semicolons exactly where the comma is the decimal mark.
  const usesComma =
    fits(COMMA_NUMBER) &&
    (!fits(POINT_NUMBER) || (delimiter === ';' && values.some((cell) => cell.includes(','))));
  if (usesComma) return (cell) => Number(cell.replaceAll('.', '').replace(',', '.'));
  if (fits(POINT_NUMBER)) return (cell) => Number(cell.replaceAll(',', ''));
  return fits(/^(true|false)$/i) ? (cell) => readValue('boolean', cell)! : (cell) => cell;
}

function columnNames(header: string[], width: number): string[] {
  const names = new Set<string>();
  for (let index = 0; index < width; index++) {
    let name = header[index] || `column_${index + 1}`;
    while (names.has(name)) name += `_${index + 1}`;
    names.add(name);
  }
  return [...names];
}

/** Reads CSV as spreadsheets save it: any delimiter, a `sep=` line, a title, empty rows and columns. */
export function parseCsv(written: string): JsonObject[] {
  const declared = /^"?sep=(.)"?\n/i.exec(written);
  const text = written.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  const { data, errors } = split(text, delimiter);
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed)
    throw new Error(
      `a quote on line ${text.slice(0, unclosed.index).split('\n').length} is never closed`,
    );

  const rows = data.map((row) => row.map((cell) => cell.trim()));
  const widest = Math.max(0, ...rows.slice(0, SAMPLE_ROWS).map(filled));
  // A title above the header fills one cell.
  const [header = [], ...records] = rows.slice(
    Math.max(
      0,
      rows.findIndex((row) => filled(row) > 1 || widest < 2),
    ),
  );
  const width = records.reduce((most, row) => Math.max(most, row.length), header.length);
  const objects = records.map((): JsonObject => ({}));
  columnNames(header, width).forEach((name, index) => {
    const cells = records.map((row) => row[index] ?? '');
    if (!header[index] && !cells.some(Boolean)) return;
    const read = columnReader(cells, delimiter);
    cells.forEach((cell, row) => setOwn(objects[row]!, name, cell === '' ? null : read(cell)));
  });
  return objects;
}
