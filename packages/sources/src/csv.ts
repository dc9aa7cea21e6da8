import type { Json, JsonObject } from '@nemo-web/config';
import { readValue, setOwn } from '@nemo-web/config/internal';
import Papa from 'papaparse';
import { countOf, refuseAbove } from './data-limits.js';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_ROWS = 50;
const SAMPLE_LENGTH = 256 * 1024;
/** Short rows are filled up to the widest, so a small file can make a huge table. */
const MOST_CELLS = 3_000_000;
/** As many as a spreadsheet has. */
const MOST_COLUMNS = 16_384;
/** Numbers as spreadsheets write them. One with a leading zero is a code, and stays text. */
const POINT_NUMBER = /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}(,\d{3}){1,4})(\.\d+)?(e[+-]?\d+)?$/i;
const COMMA_NUMBER = /^-?(0|[1-9]\d{0,14}|[1-9]\d{0,2}(\.\d{3}){1,4})(,\d+)?(e[+-]?\d+)?$/i;

const filled = (row: string[]): number => row.filter((cell) => cell.trim()).length;

function split(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    preview,
    skipEmptyLines: 'greedy',
  });
}

/** The delimiter that splits the most rows into the same number of cells. */
function guessDelimiter(text: string): string {
  const scoreOf = (delimiter: string): number => {
    const widths = split(text.slice(0, SAMPLE_LENGTH), delimiter, SAMPLE_ROWS)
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

/** Text after a closing quote makes the parser read on to the next quote, and take the rows between as one cell. */
function refuseOpenQuotes(text: string, delimiter: string, errors: Papa.ParseError[]): void {
  const closesOnItsLine = (start: number): boolean => {
    const quoteOrEnd = /" *|\n/g;
    quoteOrEnd.lastIndex = start;
    while (quoteOrEnd.exec(text)?.[0].startsWith('"'))
      if ([delimiter, '\n', undefined].includes(text[quoteOrEnd.lastIndex])) return true;
    return false;
  };
  const lineOf = (index?: number): number => countOf('\n', text.slice(0, index)) + 1;
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed) throw new Error(`a quote on line ${lineOf(unclosed.index)} is never closed`);
  for (const start of new Set(errors.map(({ index }) => index ?? 0))) {
    if (!closesOnItsLine(start))
      throw new Error(`a cell on line ${lineOf(start)} goes on after its closing quote`);
  }
}

/** An amount below zero, as accounts write it: `(5)` or `5-`. */
const ACCOUNTING = /^(?:\((\d[^()]*)\)|(\d[^-]*)-)$/;
/** What exports put where a number is missing. */
const NO_NUMBER = /^(nan|n\/?a|null|-?inf(inity)?|[-–—]|#[a-z/\d]+[!?]?)$/i;

/** A number without the typography of a spreadsheet: wide digits, a true minus, spaced thousands. */
function plainNumeral(cell: string): string {
  const narrow = cell.replace(/[−，-．０-９]/g, (wide) =>
    wide === '−' ? '-' : wide.normalize('NFKC'),
  );
  const signed = narrow.replace(ACCOUNTING, '-$1$2');
  const isSpaced = /^-?\d{1,3}([\s'’]\d{3})+([.,]\d+)?$/.test(signed);
  return isSpaced ? signed.replace(/[\s'’]/g, '') : signed;
}

/** The cells of a column as they would be read as numbers, without its gaps. */
function numeralsOf(cells: string[]): string[] {
  const written = cells.filter((cell) => cell && !NO_NUMBER.test(cell));
  // A whole column of `(1)` and `(2)` is labels.
  return written.every((cell) => ACCOUNTING.test(cell)) ? written : written.map(plainNumeral);
}

const fits = (cells: string[], notation: RegExp): boolean =>
  cells.length > 0 && cells.every((cell) => notation.test(cell));

/** `1,234` fits both notations, so the file's other columns decide, and failing that its delimiter. */
function prefersComma(columns: string[][], delimiter: string): boolean {
  const telling = columns.find(
    (numerals) => fits(numerals, COMMA_NUMBER) !== fits(numerals, POINT_NUMBER),
  );
  return telling ? fits(telling, COMMA_NUMBER) : delimiter === ';';
}

/** A column is numbers only if all of it is, in one notation. */
function columnReader(
  cells: string[],
  numerals: string[],
  isCommaPreferred: boolean,
): (cell: string) => Json {
  const usesComma =
    fits(numerals, COMMA_NUMBER) && (isCommaPreferred || !fits(numerals, POINT_NUMBER));
  if (usesComma || fits(numerals, POINT_NUMBER)) {
    const thousands = usesComma ? '.' : ',';
    return (cell) =>
      NO_NUMBER.test(cell)
        ? null
        : Number(plainNumeral(cell).replaceAll(thousands, '').replace(',', '.'));
  }
  return fits(cells.filter(Boolean), /^(true|false)$/i)
    ? (cell) => readValue('boolean', cell)!
    : (cell) => cell;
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
  refuseAbove(MOST_CELLS, countOf(delimiter, text) + countOf('\n', text), 'cells');
  const { data, errors } = split(text, delimiter);
  refuseOpenQuotes(text, delimiter, errors);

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
  refuseAbove(MOST_COLUMNS, width, 'columns');
  refuseAbove(MOST_CELLS, width * records.length, 'cells');
  const objects = records.map((): JsonObject => ({}));
  const columns = Array.from({ length: width }, (_, index) =>
    records.map((row) => row[index] ?? ''),
  );
  const numerals = columns.map(numeralsOf);
  const isCommaPreferred = prefersComma(numerals, delimiter);
  columnNames(header, width).forEach((name, index) => {
    const cells = columns[index]!;
    if (!header[index] && !cells.some(Boolean)) return;
    const read = columnReader(cells, numerals[index]!, isCommaPreferred);
    cells.forEach((cell, row) => setOwn(objects[row]!, name, cell === '' ? null : read(cell)));
  });
  return objects;
}
