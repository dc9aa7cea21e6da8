/** One value, as the table and the detail view draw it. */
import { html, nothing, type TemplateResult } from 'lit';
import type { Declarations } from './box.js';
import { resolveColor, type Color } from './color.js';
import { formatValue, type ValueFormat } from './format.js';
import { inlineStyle } from './inline-style.js';
import { levelOf } from './level.js';
import type { UrlGate } from './url-gate.js';
import { isDay, looksLikeTime, readerOf, toNumber, toText } from './values.js';

/** How a cell is drawn: as formatted text, a coloured tag, a bar or a link. */
export type CellFormat = ValueFormat | 'status' | 'bar' | 'link';
export type Tone = 'success' | 'warning' | 'danger' | 'info' | 'neutral';

export interface CellStyle {
  color?: Color;
  background?: Color;
  bold?: boolean;
  dim?: boolean;
}

/** Says what a column or a field shows, and how. */
export interface CellOptions<Row = unknown> {
  /** The row's member to show, or a path such as `pod.ports[0]`. */
  key: string;
  label?: string;
  /** Unset, it is told from the key and the values. */
  format?: CellFormat;
  /** Written after a number. For `duration`, the unit that the values are in. */
  unit?: string;
  digits?: number;
  timeZone?: string;
  /** The value of a full bar. Unset, values are percentages. */
  max?: number;
  /** The values from which a bar takes these tones. */
  warning?: number;
  danger?: number;
  /** The tone of each status, beyond the well-known ones. */
  tones?: Record<string, Tone>;
  /** The row's member that holds a link's address. Unset, the value is the address. */
  hrefKey?: string;
  /** Computes the value in place of `key`. Sorting, filtering and export call it for every row. */
  value?(row: Row): unknown;
  /** Computes the text to show. Called only for rows on screen, as are `render` and `style`. */
  text?(value: unknown, row: Row): string;
  /** Draws the cell: a Lit template, a DOM node or text. */
  render?(value: unknown, row: Row): unknown;
  style?(value: unknown, row: Row): CellStyle | undefined;
}

export interface CellContext {
  /** Marks what a filter found in the text. */
  mark?(text: string): unknown;
  urls: UrlGate;
  /** A link in a grid is reached by the grid's keys, not by Tab. */
  isInGrid?: boolean;
}

/** Keys of numbers that are names rather than amounts, and so get no separators. */
const IDENTIFIER = /(^|[._\s-])([pug]?id|ppid|port|year|code|zip|version)$/i;
const CAMEL_CASE_IDENTIFIER = /[a-z](Id|ID|Port|Year|Code)$/;
/** More than fits any cell. Laying out a megabyte that is clipped anyway would stall the page. */
const MAX_GRID_TEXT = 1000;
const KNOWN_TONES: [Tone, RegExp][] = [
  ['success', /^(ok|up|healthy|running|ready|active|online|live|succe\w+|passed|completed?|done)$/],
  ['warning', /^(warn(ing)?|degraded|pending|waiting|stale|paused|restarting|terminating)$/],
  ['danger', /^(down|error|fail\w*|critical|fatal|unhealthy|offline|dead|evicted|\w+backoff)$/],
  ['info', /^(info|new|open|queued|starting|in.progress)$/],
];

function toneOf(value: unknown, tones?: Record<string, Tone>): Tone {
  const text = toText(value);
  if (tones && Object.hasOwn(tones, text)) return tones[text]!;
  return KNOWN_TONES.find(([, words]) => words.test(text.toLowerCase()))?.[0] ?? 'neutral';
}

/** The format that suits a column and a sample of its values, none of them blank. */
export function guessFormat(
  { key, unit, digits }: CellOptions,
  values: readonly unknown[],
): CellFormat {
  if (unit || digits != null) return 'number';
  if (values.length === 0) return 'text';
  if (values.every((value) => looksLikeTime(key, value)))
    return isDay(values[0]) ? 'text' : 'datetime';
  if (values.every((value) => typeof value === 'number')) {
    return IDENTIFIER.test(key) || CAMEL_CASE_IDENTIFIER.test(key) ? 'text' : 'number';
  }
  const isStatus = /(^|[._])(status|state|health|phase)$/i.test(key);
  return isStatus && values.some((value) => toneOf(value) !== 'neutral') ? 'status' : 'text';
}

export function cellText(value: unknown, options: Omit<CellOptions, 'key'>): string {
  if (options.format !== 'bar') return formatValue(value, options);
  return formatValue(value, {
    ...options,
    format: options.max || options.unit ? 'number' : 'percent',
  });
}

export function cellDeclarations(style: CellStyle | undefined): Declarations {
  return {
    color: resolveColor(style?.color ?? (style?.dim ? 'muted-foreground' : undefined)),
    '--_paper': resolveColor(style?.background),
    '--_weight': style?.bold ? '600' : undefined,
  };
}

function renderBar(amount: number, { max, warning, danger }: CellOptions): TemplateResult {
  const share = Math.max(0, Math.min(1, amount / (toNumber(max) || 100)));
  const tone = levelOf(amount, warning, danger) ?? '';
  return html`<span class="bar ${tone}" ${inlineStyle({ '--_share': `${share * 100}%` })}></span>`;
}

export function renderCell(
  value: unknown,
  row: unknown,
  options: CellOptions,
  context: CellContext,
): unknown {
  if (options.render) return options.render(value, row);
  const text = options.text ? toText(options.text(value, row)) : cellText(value, options);
  if (!text) return html`<span class="blank"></span>`;
  const shown = context.isInGrid ? text.slice(0, MAX_GRID_TEXT) : text;
  const content = html`<span class="text">${context.mark?.(shown) ?? shown}</span>`;

  switch (options.format) {
    case 'status':
      return html`<span class="status ${toneOf(value, options.tones)}">${content}</span>`;
    case 'bar':
      return Number.isNaN(toNumber(value))
        ? content
        : html`${renderBar(toNumber(value), options)}${content}`;
    case 'link': {
      const href = context.urls.ask(
        options.hrefKey ? readerOf(options.hrefKey)(row) : value,
        'link',
      );
      const tabindex = context.isInGrid ? -1 : nothing;
      return href
        ? html`<a href=${href} target="_blank" rel="noreferrer" tabindex=${tabindex}>${content}</a>`
        : content;
    }
    default:
      return content;
  }
}
