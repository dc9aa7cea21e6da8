import type { Json } from '@nemo-web/config';
import {
  decodeText,
  LimitExceeded,
  readYamlDocument,
  SourceFile,
  withoutFence,
} from '@nemo-web/config/internal';
import { countOf, nestedTooDeeply, refuseAbove, refuseDeepJson } from './data-limits.js';

/** Each record costs a hundred bytes or more, however short its line is. */
const MOST_RECORDS = 1_000_000;
/** Dotted keys make a table of every two characters. */
const LONGEST_TOML = 1_000_000;

function lines(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

async function parseJson(text: string): Promise<Json> {
  refuseDeepJson(text);
  try {
    return JSON.parse(text) as Json;
  } catch {
    return (await import('./loose-json.js')).parseLooseJson(text);
  }
}

async function parseJsonLines(text: string): Promise<Json[]> {
  refuseAbove(MOST_RECORDS, countOf('\n', text), 'lines');
  if (/^\s*[[{][ \t]*\n/.test(text))
    throw new Error('line 1: a value goes on over several lines. Use the format json');
  const all = lines(text);
  const values: Json[] = [];
  let loose: typeof import('./loose-json.js') | undefined;
  for (const [index, line] of all.entries()) {
    if (!line.trim()) continue;
    refuseDeepJson(line);
    try {
      values.push(JSON.parse(line) as Json);
    } catch {
      loose ??= await import('./loose-json.js');
      try {
        values.push(loose.parseLooseJson(line, index + 1));
      } catch (error) {
        // A last line with no line end is still being written.
        if (index < all.length - 1 || text.endsWith('\n')) throw error;
      }
    }
  }
  return values;
}

/** Dates become text, as they would on their way from a gateway. */
const asJson = (value: unknown): Json => JSON.parse(JSON.stringify(value ?? null)) as Json;

async function parseYaml(text: string): Promise<Json> {
  const file = new SourceFile(text);
  const { value, faults } = readYamlDocument(await import('yaml'), file);
  const [fault] = faults;
  if (!fault) return asJson(value);
  const { line, column } = file.position(fault.at.offset);
  throw new Error(`line ${line}, column ${column}: ${fault.message}`);
}

async function parseToml(text: string): Promise<Json> {
  refuseAbove(LONGEST_TOML, text.length, 'characters of TOML');
  const { parse, TomlError } = await import('smol-toml');
  try {
    return asJson(parse(text));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const { line, column, message } = error;
    const cause = text.split('\n')[line - 1]?.includes('\u00a0')
      ? 'the line has a no-break space, as text copied from a web page does'
      : message.split('\n')[0]!.replace('Invalid TOML document: ', '');
    throw new Error(`line ${line}, column ${column}: ${cause}`, { cause: error });
  }
}

async function parseTable(text: string): Promise<Json> {
  refuseAbove(MOST_RECORDS, countOf('\n', text), 'lines');
  return (await import('./csv.js')).parseCsv(text);
}

const PARSERS: Record<string, (text: string) => Json | Promise<Json>> = {
  raw: (text) => text,
  lines,
  json: parseJson,
  jsonl: parseJsonLines,
  yaml: parseYaml,
  toml: parseToml,
  csv: parseTable,
};

/** Reads a file's or a command's output, in any ordinary encoding. A failure says where. */
export async function parseFormat(
  input: Uint8Array | string,
  format = 'raw',
  encoding?: string,
): Promise<Json> {
  const { text, binary, guessed } = decodeText(
    encoding && typeof input !== 'string' ? new TextDecoder(encoding).decode(input) : input,
  );
  // Western text has its accents one or two at a time. Whole words of them are another script.
  if (guessed && !binary && /\P{ASCII}{4}/u.test(text))
    throw new Error(
      'This is neither UTF-8 nor Western text. Set `encoding`, such as windows-1251 or gbk.',
    );
  if (binary) throw new Error('This is not text. Save a spreadsheet as CSV first.');
  try {
    const isPlain = format === 'raw' || format === 'lines';
    return await PARSERS[format]!(isPlain ? text : withoutFence(text));
  } catch (error) {
    const { message } = error as Error;
    if (error instanceof LimitExceeded) throw error;
    if (/call stack|recursion/.test(message)) throw nestedTooDeeply();
    throw new Error(`This is not valid ${format.toUpperCase()}: ${message}`, { cause: error });
  }
}
