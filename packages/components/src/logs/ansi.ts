/** Reads terminal output: keeps the colours and weights, and drops every other control. */

export interface AnsiStyle {
  /** One of the 16 named colours by number, or a CSS `rgb()` colour. */
  color?: number | string;
  background?: number | string;
  bold?: boolean;
  dim?: boolean;
  italic?: boolean;
  underline?: boolean;
  inverse?: boolean;
  strike?: boolean;
}

export interface AnsiSpan {
  /** The offset at which the span ends. It starts where the one before it ends. */
  to: number;
  style: AnsiStyle;
}

export interface AnsiLine {
  text: string;
  /** Absent when the whole line is plain. */
  spans?: AnsiSpan[];
  /** The style that the next line starts with. */
  style: AnsiStyle;
}

/** The one object that stands for "no style", so that it can be told by identity. */
export const PLAIN: AnsiStyle = {};

/* eslint-disable no-control-regex -- control characters are what these read */
const HAS_CONTROL = /[\0-\x08\n-\x1f\x7f]/;
/** A control sequence, a title or link sequence, any other escape, or a lone control. */
const CONTROL =
  /\x1b\[([0-?]*)[ -/]*([@-~]?)|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)?|\x1b[ -/]*[0-~]?|[\0-\x08\n-\x1f\x7f]/g;
/* eslint-enable no-control-regex */

const SWITCHES: Record<number, AnsiStyle> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  4: { underline: true },
  7: { inverse: true },
  9: { strike: true },
  22: { bold: undefined, dim: undefined },
  23: { italic: undefined },
  24: { underline: undefined },
  27: { inverse: undefined },
  29: { strike: undefined },
  39: { color: undefined },
  49: { background: undefined },
};

const MAX_KNOWN_STYLES = 256;
const knownStyles = new Map<string, AnsiStyle>();

function rgb(channels: number[]): string {
  return `rgb(${[0, 1, 2].map((at) => Math.min(255, channels[at] || 0)).join(' ')})`;
}

function indexedColor(index: number): number | string {
  if (index < 16) return index;
  if (index >= 232) return rgb(Array(3).fill(8 + (index - 232) * 10));
  const levels = [36, 6, 1].map((weight) => Math.floor((index - 16) / weight) % 6);
  return rgb(levels.map((level) => (level ? 55 + level * 40 : 0)));
}

/** Takes the arguments of code 38 or 48 from the front of the list. */
function takeColor(codes: number[]): number | string {
  return codes.shift() === 5 ? indexedColor(codes.shift() || 0) : rgb(codes.splice(0, 3));
}

function applyCodes(previous: AnsiStyle, parameters: string): AnsiStyle {
  // The colon form of a true colour has an empty colour space; that of underline has a shape.
  const codes = parameters
    .replace(/:2::/g, ':2:')
    .replace(/(^|;)4:(\d)/g, (_all, lead, shape) => lead + (shape === '0' ? 24 : 4))
    .split(/[;:]/, 64)
    .map(Number);
  let style = { ...previous };
  while (codes.length > 0) {
    const code = codes.shift()!;
    const tens = Math.floor(code / 10);
    const unit = code % 10;
    if (code === 0) style = {};
    else if (code === 38) style.color = takeColor(codes);
    else if (code === 48) style.background = takeColor(codes);
    else if (code === 58) takeColor(codes);
    else if (unit < 8 && (tens === 3 || tens === 9)) style.color = unit + (tens === 9 ? 8 : 0);
    else if (unit < 8 && (tens === 4 || tens === 10)) style.background = unit + (tens > 4 ? 8 : 0);
    else Object.assign(style, SWITCHES[code]);
  }
  return Object.values(style).some((value) => value !== undefined) ? style : PLAIN;
}

/** A log sets the same few colours and resets them, line after line. */
function nextStyle(previous: AnsiStyle, parameters: string): AnsiStyle {
  if (parameters === '0' || parameters === '') return PLAIN;
  if (previous !== PLAIN) return applyCodes(previous, parameters);
  if (knownStyles.size > MAX_KNOWN_STYLES) knownStyles.clear();
  if (!knownStyles.has(parameters)) knownStyles.set(parameters, applyCodes(PLAIN, parameters));
  return knownStyles.get(parameters)!;
}

/** Reads one line, starting in the style that the line before it left. */
export function parseAnsi(raw: string, style: AnsiStyle = PLAIN): AnsiLine {
  if (style === PLAIN && !HAS_CONTROL.test(raw)) return { text: raw, style };
  let spans: AnsiSpan[] = [];
  let text = '';
  let from = 0;

  function keep(to: number): void {
    if (to > from) spans.push({ to: (text += raw.slice(from, to)).length, style });
  }

  for (let found; (found = CONTROL.exec(raw));) {
    const { 0: control, 1: parameters, 2: command, index } = found;
    keep(index);
    from = index + control.length;
    if (command === 'm') style = nextStyle(style, parameters!);
    // A progress bar redraws its line, and only its last state is of interest.
    if (control === '\r' && from < raw.length) [text, spans] = ['', []];
  }
  keep(raw.length);
  return { text, spans: spans.some((span) => span.style !== PLAIN) ? spans : undefined, style };
}
