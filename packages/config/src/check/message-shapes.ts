/** Finds bindings that ask a source for what it can never hold. They would only stay empty. */
import type { Reporter } from '../diagnostics/reporter.js';
import type { ConnectionSpec } from '../spec.js';
import type { Place } from '../text/source-file.js';
import { own, toText } from '../values.js';

/** The member beside `payload` in each broker's message. */
const ADDRESSES: Record<string, string> = { mqtt: 'topic', redis: 'channel', nats: 'subject' };
const FORMATS_BY_ENDING: Record<string, string> = {
  csv: 'csv',
  tsv: 'csv',
  json: 'json',
  jsonl: 'jsonl',
  ndjson: 'jsonl',
  yaml: 'yaml',
  yml: 'yaml',
  toml: 'toml',
};
const SHOWS_ROWS = /^nemo-(table|chart)$/;

export interface Use {
  source: ConnectionSpec;
  /** The path below `data.NAME`. */
  keys: string[];
  /** The element that gets the value as its `data`. */
  tag?: string;
  at: Place;
}

type Mismatch = [message: string, hint: string];

function brokerMismatch({ source, keys, tag = '' }: Use, address: string): Mismatch | undefined {
  const { name } = source;
  const [member] = keys;
  if (member === undefined && SHOWS_ROWS.test(tag))
    return [
      `\`data.${name}\` is only the latest message, not rows.`,
      `give the source \`key="${address}"\`, or \`history="100"\` and bind \`history.${name}\``,
    ];
  if (member === undefined || member === address || member === 'payload') return undefined;
  return [
    `A message of \`${name}\` has only \`${address}\` and \`payload\`.`,
    `did you mean \`data.${name}.payload.${keys.join('.')}\`?`,
  ];
}

function fileMismatch({ source, keys, tag = '' }: Use): Mismatch | undefined {
  const needsStructure = keys.length > 0 ? keys[0] !== 'length' : SHOWS_ROWS.test(tag);
  if (!needsStructure || source.options.format) return undefined;
  const ending = toText(source.options.path).split('.').at(-1)!.toLowerCase();
  const format = own(FORMATS_BY_ENDING, ending);
  return [
    `The file of \`${source.name}\` is read as plain text.`,
    format ? `give the source \`format="${format}"\`` : 'give the source a `format`',
  ];
}

export function checkShape(use: Use, reporter: Reporter): void {
  const { type, options } = use.source;
  // Each of these makes something else of a message.
  if (options.key || options.items || options.scope) return;
  const address = own(ADDRESSES, type);
  const mismatch = address ? brokerMismatch(use, address) : type === 'file' && fileMismatch(use);
  if (mismatch) reporter.warn('no-such-data', mismatch[0], use.at, mismatch[1]);
}
