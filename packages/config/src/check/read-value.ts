import type { PropertyType } from '../catalogue/catalogue.js';
import { COLOR_NAMES } from '../generated/colors.js';
import type { Json } from '../spec.js';
import { isShallow } from '../limits.js';
import { own, snakeCase, toNumber, toText } from '../values.js';

const BOOLEANS: Record<string, boolean> = { true: true, false: false, 1: true, 0: false };
const SECONDS: Record<string, number> = { ms: 0.001, s: 1, m: 60, h: 3600, d: 86_400 };
const DURATION_PART = /(\d+(?:\.\d+)?)\s*(ms|s|m|h|d)(?:ec|econd|in|inute|r|our|ay)?s?\s*/gy;
const COLOR =
  /^(#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|(rgb|hsl|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|var)a?\([-\w\s#%.,()*/+]*\))$/i;
const LENGTH =
  /^(auto|(fit|min|max)-content|-?[\d.]+(%|[a-z]{2,5})|(calc|min|max|clamp|var)\([-\w\s#%.,()*/+]*\))$/;
const COLOR_SHADE = /(_(hover|active|light|subtle|foreground|border)){1,3}$/;

function parseJson(text: string): Json | undefined {
  try {
    const value = JSON.parse(text) as Json;
    return isShallow(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Seconds, from a number of them or from text such as `500ms` and `1m 30s`. */
function readDuration(text: string): number | undefined {
  const parts = [...text.matchAll(DURATION_PART)];
  const isWhole = parts.length > 0 && parts.map(([part]) => part).join('') === text;
  const seconds = isWhole
    ? parts.reduce((total, [, count, unit]) => total + Number(count) * SECONDS[unit!]!, 0)
    : toNumber(text);
  return seconds !== undefined && seconds >= 0 ? seconds : undefined;
}

function readList(value: Json): Json | undefined {
  if (typeof value === 'object') return Array.isArray(value) ? value : undefined;
  const text = String(value).trim();
  if (text[0] === '[') return parseJson(text);
  return text ? text.split(',').map((item) => item.trim()) : [];
}

/** `3` is a number, but `007` and `1.50` would not survive being one. */
function readExactScalar(text: string): Json {
  if (text === 'true' || text === 'false') return text === 'true';
  const number = toNumber(text);
  return String(number) === text ? number! : text;
}

function readColor(text: string): string | undefined {
  const name = snakeCase(text.replace(/^theme\./, '')).replace(COLOR_SHADE, '');
  return COLOR_NAMES.includes(name) || COLOR.test(text) ? text : undefined;
}

/** A value as `type`, or nothing if it cannot be one. */
export function readValue(type: PropertyType, value: Json): Json | undefined {
  if (type === 'text') return toText(value);
  if (type === 'list') return readList(value);
  if (typeof value === 'object') return type === 'json' || type === 'any' ? value : undefined;

  const text = String(value).trim();
  switch (type) {
    case 'number':
      return toNumber(text.replace(/px$/, ''));
    case 'length':
      return toNumber(text.replace(/px$/, '')) ?? (LENGTH.test(text) ? text : undefined);
    case 'boolean':
      return own(BOOLEANS, text.toLowerCase());
    case 'duration':
      return readDuration(text);
    case 'color':
      return readColor(text);
    case 'json':
    case 'any':
      if (typeof value !== 'string') return value;
      return type === 'json' && /^[[{]/.test(text) ? parseJson(text) : readExactScalar(value);
    default:
      return (
        type.find((choice) => choice === text) ??
        type.find((choice) => snakeCase(choice) === snakeCase(text))
      );
  }
}

/** How desktop Nemo reads text that has no declared type. */
export function readUntyped(text: string): Json {
  if (text[0] === '[') return parseJson(text) ?? text;
  const number = toNumber(text);
  const losesDigits = /^[+-]?\d+$/.test(text) && !Number.isSafeInteger(number);
  return number === undefined || losesDigits ? readExactScalar(text) : number + 0;
}
