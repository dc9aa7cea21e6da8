import { fail } from '../errors.js';
import { spend } from '../limits.js';
import { Exit, running } from '../machine/machine.js';
import { mismatch } from '../machine/operators.js';
import { share } from '../values/containers.js';
import { toDebug, toText } from '../values/format.js';
import { arithmeticError } from '../values/integers.js';
import { parseJson } from '../values/json.js';
import { Float, Opaque, Pointer, Tagged, typeOf, untag, type Value } from '../values/value.js';
import { Changed, display, type Definitions } from './library.js';

/** Seconds on a clock that never goes back. */
type Timestamp = Opaque<number>;

const now = (): number => performance.now() / 1000;

function timestamp(seconds: number): Timestamp {
  if (!(Math.abs(seconds) < 2 ** 63)) arithmeticError('Timestamp overflow');
  return new Opaque('timestamp', seconds);
}

function sleep(seconds: number): Promise<void> | undefined {
  if (!(seconds > 0)) return undefined;
  if (running.machine.canWait) return new Promise((wake) => setTimeout(wake, seconds * 1000));
  // With no way to wait it spins, and the limit on operations bounds that.
  for (const end = now() + seconds; now() < end;) spend(10);
  return undefined;
}

function exit(value: Value = null): never {
  throw new Exit(value);
}

function print(text: string, level: 'print' | 'debug'): void {
  spend(2000 + text.length);
  running.machine.environment.print(text, level);
}

/** `curry` takes any number of arguments, and a signature has a fixed one. */
function curryForms(): Definitions {
  const curry = (pointer: Value, ...args: Value[]): Pointer => {
    if (!(pointer instanceof Pointer)) mismatch('Fn', pointer);
    const { name, module, curried, code, captured } = pointer;
    spend(curried.length);
    return new Pointer(name, module, [...curried, ...args.map(share)], code, captured);
  };
  const counts = Array.from({ length: 20 }, (_, count) => count + 1);
  return Object.fromEntries(
    counts.map((count) => [
      `curry(${'any '.repeat(count)})`,
      (...args: Value[]) => curry(args[0] as Value, ...args.slice(1, count)),
    ]),
  );
}

export const core = (): Definitions => ({
  ...curryForms(),
  'type_of(any)': typeOf,
  'to_string(any)': toText,
  'to_debug(any)': toDebug,
  'print()': () => print('', 'print'),
  'print(any)': (value: Value) => print(display(value), 'print'),
  'debug()': () => print('', 'debug'),
  'debug(any)': (value: Value) => print(toDebug(value), 'debug'),
  'exit()': exit,
  'exit(any)': exit,
  'sleep(number)': sleep,
  'take(&any)': (value: Value) => new Changed(null, value),
  'tag .tag(any)': (value: Value) => (value instanceof Tagged ? value.tag : 0),
  'set_tag .tag=(&any, int)': (value: Value, tag: number) => {
    if ((tag | 0) !== tag) arithmeticError(`${tag} does not fit into a tag`);
    return new Changed(tag ? new Tagged(share(untag(value)), tag) : untag(value));
  },
  'parse_json(string)': (text: string) => {
    try {
      return parseJson(text);
    } catch (error) {
      throw error instanceof SyntaxError ? fail('ErrorRuntime', error.message) : error;
    }
  },
  'name .name(Fn)': (pointer: Pointer) => pointer.name,
  'is_anonymous .is_anonymous(Fn)': (pointer: Pointer) => !!pointer.code,

  'timestamp()': () => timestamp(now()),
  'elapsed .elapsed(timestamp)': ({ data }: Timestamp) => {
    if (data > now()) arithmeticError('Time-stamp is later than now');
    return new Float(now() - data);
  },
  '+(timestamp, number)': ({ data }: Timestamp, seconds: number) => timestamp(data + seconds),
  '-(timestamp, number)': ({ data }: Timestamp, seconds: number) => timestamp(data - seconds),
  '-(timestamp, timestamp)': (a: Timestamp, b: Timestamp) => new Float(a.data - b.data),
  '==(timestamp, timestamp)': (a: Timestamp, b: Timestamp) => a.data === b.data,
  '!=(timestamp, timestamp)': (a: Timestamp, b: Timestamp) => a.data !== b.data,
  '<(timestamp, timestamp)': (a: Timestamp, b: Timestamp) => a.data < b.data,
  '<=(timestamp, timestamp)': (a: Timestamp, b: Timestamp) => a.data <= b.data,
  '>(timestamp, timestamp)': (a: Timestamp, b: Timestamp) => a.data > b.data,
  '>=(timestamp, timestamp)': (a: Timestamp, b: Timestamp) => a.data >= b.data,

  '&(bool, bool)': (a: boolean, b: boolean) => a && b,
  '|(bool, bool)': (a: boolean, b: boolean) => a || b,
  '^(bool, bool)': (a: boolean, b: boolean) => a !== b,
});
