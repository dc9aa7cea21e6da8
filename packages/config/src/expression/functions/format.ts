import { toText } from '../../values.js';
import { asNumber, type Environment, type Value } from '../evaluate.js';
import { asInteger, asText, wrongArguments } from './arguments.js';

const VERB = /%([-+ 0#]{0,5})(\d*)(?:\.(\d+))?(?:\[(\d+)\])?(.?)/g;
const RADIXES: Record<string, number> = { d: 10, b: 2, o: 8, x: 16 };

function formatValue(verb: string, value: Value, flags: string, precision?: number): string {
  const digits = Math.min(precision ?? 6, 100);
  switch (verb.toLowerCase()) {
    case 'v':
      return flags.includes('#') ? JSON.stringify(value ?? null) : toText(value);
    case 's':
    case 't':
      return [...asText(value)].slice(0, precision).join('');
    case 'q':
      return JSON.stringify(asText(value));
    case 'f':
      return asNumber(value).toFixed(digits);
    case 'e':
      return asNumber(value)
        .toExponential(digits)
        .replace(/e([+-])(\d)$/, 'e$10$2');
    case 'g':
      return String(precision ? Number(asNumber(value).toPrecision(digits)) : asNumber(value));
    case 'd':
    case 'b':
    case 'o':
    case 'x':
      return asInteger(value).toString(RADIXES[verb.toLowerCase()]);
    default:
      return wrongArguments(`\`%${verb}\` is no format verb. Write \`%%\` for a percent sign.`);
  }
}

/** HCL's `format`, which follows printf. */
export function format(this: Environment, pattern: Value, ...values: Value[]): string {
  let next = 0;
  const replace = (_match: string, ...groups: (string | undefined)[]): string => {
    const [flags = '', width, precision, position, verb = ''] = groups;
    if (verb === '%') return '%';
    if (position) next = Number(position) - 1;
    if (next >= values.length) wrongArguments('The format has more verbs than there are values.');

    const digits = precision === undefined ? undefined : Number(precision);
    let text = formatValue(verb, values[next++], flags, digits);
    if (/[A-Z]/.test(verb)) text = text.toUpperCase();
    if (/[defg]/i.test(verb) && text[0] !== '-') text = (/[+ ]/.exec(flags)?.[0] ?? '') + text;

    const length = Number(width);
    this.budget.spend(length + text.length);
    if (flags.includes('-')) return text.padEnd(length);
    if (!flags.includes('0')) return text.padStart(length);
    const sign = /^[-+ ]?/.exec(text)![0];
    return sign + text.slice(sign.length).padStart(length - sign.length, '0');
  };
  return asText(pattern).replace(VERB, replace);
}
