import type { Json } from '@nemo-web/config';
import { decodeText } from '@nemo-web/config/internal';

function lines(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

function parseJsonLines(text: string): Json[] {
  const all = lines(text);
  return all.flatMap((line, index) => {
    try {
      return line.trim() ? [JSON.parse(line) as Json] : [];
    } catch (error) {
      // A last line with no line end is still being written.
      if (index === all.length - 1 && !text.endsWith('\n')) return [];
      throw new Error(`line ${index + 1}: ${(error as Error).message}`, { cause: error });
    }
  });
}

/** Dates become text, as they would on their way from a gateway. */
const asJson = (value: unknown): Json => JSON.parse(JSON.stringify(value ?? null)) as Json;

const PARSERS: Record<string, (text: string) => Json | Promise<Json>> = {
  raw: (text) => text,
  lines,
  json: (text) => JSON.parse(text) as Json,
  jsonl: parseJsonLines,
  yaml: async (text) =>
    asJson((await import('yaml')).parse(text, { merge: true, logLevel: 'error' })),
  toml: async (text) => asJson((await import('smol-toml')).parse(text)),
  csv: async (text) => (await import('./csv.js')).parseCsv(text),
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
    return await PARSERS[format]!(text);
  } catch (error) {
    const { message, line } = error as Error & { line?: number };
    const where = line === undefined ? '' : ` (line ${line})`;
    throw new Error(
      `This is not valid ${format.toUpperCase()}: ${message.split('\n')[0]}${where}`,
      { cause: error },
    );
  }
}
