import type { JsonObject } from '@nemo-web/config';
import { toText } from '@nemo-web/config/internal';
import { textOf, type Piece } from '@nemo-web/config/internal/tera';
import { GUARDS, refuse } from '../computed.js';
import { renderAll, renderTexts, type Render } from './render.js';

const JSON_SCALAR = /^(-?(0|[1-9]\d*)(\.\d+)?|true|false)$/;

/** A value that its author encoded already is not encoded twice. */
const unencoded = ({ encoding, value, text }: Piece): string =>
  encoding === 'url' ? toText(value) : text;

function urlOf(pieces: readonly Piece[], params: Record<string, string>): string {
  const url = pieces.reduce((before, piece) => {
    const isInQuery = before.includes('?');
    if (piece.origin === 'author' || (piece.origin === 'fixed' && !isInQuery))
      return before + piece.text;
    if (/^\s*([a-z][\w+.-]*:[/\\]*[^/\\?#]*|[a-z\d+.-]*)$/i.test(before))
      refuse(piece.text, 'live data cannot choose the host');
    return before + GUARDS.url!(unencoded(piece), before);
  }, '');
  const query = new URLSearchParams(params).toString();
  return query ? `${url.replace(/#.*/, '')}${url.includes('?') ? '&' : '?'}${query}` : url;
}

/** Inside quotes a value is escaped. Outside them it is one JSON value. */
function jsonOf(pieces: readonly Piece[]): string {
  let isInString = false;
  const parts = pieces.map(({ text, origin, value, encoding }) => {
    if (origin === 'author') {
      for (const [token] of text.matchAll(/\\.|"/g)) if (token === '"') isInString = !isInString;
      return text;
    }
    if (isInString) return JSON.stringify(text).slice(1, -1);
    const isJson =
      encoding === 'json' ||
      JSON_SCALAR.test(text) ||
      (origin === 'fixed' && typeof value === 'string');
    return isJson ? text : JSON.stringify(encoding ? text : value);
  });
  return parts.join('');
}

function bodyOf(
  pieces: readonly Piece[],
  declaredType: string | undefined,
): [body: string, type: string] {
  const first = pieces.find(({ text }) => text.trim());
  const looksLikeJson =
    first?.origin === 'author' ? /^\s*[[{]/.test(first.text) : first?.encoding === 'json';
  const type = declaredType ?? (looksLikeJson ? 'application/json' : 'text/plain');
  const encoded = (encode: (piece: Piece) => string): string =>
    pieces.map((piece) => (piece.origin === 'author' ? piece.text : encode(piece))).join('');
  if (/json/i.test(type) || looksLikeJson) return [jsonOf(pieces), type];
  if (/urlencoded/i.test(type))
    return [encoded((piece) => encodeURIComponent(unencoded(piece))), type];
  if (/xml|html/i.test(type))
    return [
      encoded(({ text }) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)),
      type,
    ];
  return [textOf(pieces), type];
}

/** The options of a request or a socket. */
export function requestOptions(options: JsonObject, render: Render): JsonObject {
  const headers = renderTexts(options.headers, render);
  const url = urlOf(render(toText(options.url)), renderTexts(options.params, render));
  const resolved: JsonObject = { ...options, url, headers };
  if (options.body !== undefined) resolved.body = renderAll(options.body, render);
  if (options.body_text !== undefined) {
    const name =
      Object.keys(headers).find((header) => /^content-type$/i.test(header)) ?? 'content-type';
    [resolved.body, headers[name]] = bodyOf(render(toText(options.body_text)), headers[name]);
  }
  return resolved;
}
