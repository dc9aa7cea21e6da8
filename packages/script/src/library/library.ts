import { fail } from '../errors.js';
import { spend } from '../limits.js';
import { checkSize, Dict, isContainer, List, own, share } from '../values/containers.js';
import { toText } from '../values/format.js';
import { checkText, decode } from '../values/text.js';
import { Char, Float, Opaque, Tagged, typeOf, untag, type Value } from '../values/value.js';

/**
 * Functions by signature: `'name(type, type)'`, or `'.name(type)'` for a property. Several names
 * may share one, parted by spaces. A type is a name that `type_of` gives, or one of these:
 *
 * - `int` and `float` arrive as a JavaScript number, and `number` is either of them;
 * - `text` is a string or a character, and arrives as a string;
 * - `list` is an array or a blob, `span` either kind of range, `callback` a `Fn` or its name;
 * - `any` is any value.
 *
 * `&` before the first type marks a function that changes that argument.
 */
export type Definitions = Record<string, (...args: never[]) => unknown>;

/** What a function returns when it replaces its first argument: strings cannot change in place. */
export class Changed {
  constructor(
    readonly receiver: Value,
    readonly result: Value = null,
  ) {}
}

const ALIASES = new Map([
  ['int', ['i64']],
  ['float', ['f64']],
  ['number', ['i64', 'f64']],
  ['text', ['string', 'char']],
  ['list', ['array', 'blob']],
  ['span', ['range', 'range=']],
  ['callback', ['Fn', 'string']],
]);
const STEPS_IN_HOST_CALL = 100;
const UNWRAPPED = ['int', 'float', 'number', 'text'];

function unwrap(value: Value): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (value instanceof Float) return value.number;
  return value instanceof Char ? value.text : value;
}

/** A function that is written in JavaScript. */
export class Native {
  readonly mutates: boolean;
  /** A generator, which calls back into the script. */
  readonly isTask: boolean;
  readonly #types: string[];
  readonly #accepted: (readonly string[] | undefined)[];
  readonly #unwraps: boolean[];

  constructor(
    readonly name: string,
    parameters: string,
    readonly run: (...args: unknown[]) => unknown,
    /** What the host returns is its own affair, so only the standard library is held to limits. */
    private readonly isStandard: boolean,
  ) {
    this.mutates = parameters.startsWith('&');
    this.isTask = run.constructor.name === 'GeneratorFunction';
    this.#types = parameters.match(/\(\)|[\w=]+/g) ?? [];
    this.#accepted = this.#types.map((type) =>
      type === 'any' ? undefined : (ALIASES.get(type) ?? [type]),
    );
    this.#unwraps = this.#types.map((type) => UNWRAPPED.includes(type));
  }

  accepts(args: readonly Value[]): boolean {
    const accepted = this.#accepted;
    if (args.length !== accepted.length) return false;
    for (let index = 0; index < args.length; index++) {
      if (accepted[index]?.includes(typeOf(args[index] as Value)) === false) return false;
    }
    return true;
  }

  /** Whether a call needs no more than `run` on these very arguments, and then `finish`. */
  isDirect(args: readonly Value[]): boolean {
    if (this.mutates || this.isTask || !this.isStandard) return false;
    return args.every((value, index) => this.#argument(value, index) === value);
  }

  call(args: readonly Value[]): unknown {
    if (!this.isStandard) spend(STEPS_IN_HOST_CALL);
    const result = this.run(...args.map((value, index) => this.#argument(value, index)));
    return this.finish(result, args[0]);
  }

  /** Accounts for a call, and checks a result that is larger than what it was made from. */
  finish(result: unknown, first: Value | undefined): unknown {
    if (typeof first === 'string') spend(first.length >> 3);
    if (typeof result === 'string') {
      const grew = typeof first !== 'string' || result.length > first.length;
      return this.isStandard && grew && !isContainer(first) ? checkText(result) : result;
    }
    if (!isContainer(result)) return result ?? null;
    if (this.isStandard && !isContainer(first)) checkSize(result);
    return share(result);
  }

  #argument(value: Value, index: number): unknown {
    if (!this.#accepted[index]) return value;
    return this.#unwraps[index] ? unwrap(untag(value)) : untag(value);
  }
}

/** Overloads by name. The one defined last is tried first, so a host can override any. */
export class Library {
  /** New with each definition, which tells call sites to forget what they cached. */
  version = {};
  readonly #overloads = new Map<string, readonly Native[]>();

  constructor(private readonly base?: Library) {}

  define(definitions: Definitions): this {
    for (const [signature, run] of Object.entries(definitions)) {
      const [, names, parameters] = /^([^(]+)\((.*)\)$/.exec(signature) ?? [];
      if (!names) throw new TypeError(`'${signature}' is not of the form name(type, type)`);
      for (const name of names.split(' ')) {
        const native = new Native(name, parameters!, run as Native['run'], !this.base);
        this.#overloads.set(name, [native, ...this.overloads(name)]);
      }
    }
    this.version = {};
    return this;
  }

  overloads(name: string): readonly Native[] {
    return this.#overloads.get(name) ?? this.base?.overloads(name) ?? [];
  }
}

/** The library of the script that is running now. */
export const library = { active: new Library() };

export function findNative(name: string, args: readonly Value[]): Native | undefined {
  for (const native of library.active.overloads(name)) {
    if (native.accepts(args)) return native;
  }
  return undefined;
}

export function notFound(name: string, args: readonly Value[]): never {
  const signature = `${name} (${args.map(typeOf).join(', ')})`;
  fail('ErrorFunctionNotFound', `Function not found: ${signature}`, { function: signature });
}

/** Calls a function that changes `args[0]`, on a copy if that is shared. */
export function callMutating(native: Native, args: Value[]): Changed {
  const [first] = args;
  const plain = own(untag(first as Value));
  const size = isContainer(plain) ? plain.elements + plain.entries : 0;
  args[0] = plain;
  const result = native.call(args);
  const changed = result instanceof Changed ? result : new Changed(plain, result as Value);
  const { receiver } = changed;
  if (typeof receiver === 'string') checkText(receiver);
  if (isContainer(receiver) && receiver.elements + receiver.entries > size) checkSize(receiver);
  if (!(first instanceof Tagged) || receiver !== plain) return changed;
  return new Changed(new Tagged(receiver, first.tag), changed.result);
}

/** A value as text, by way of the host's `to_string` if it has one. `+` reads a blob as UTF-8. */
export function display(value: Value, isJoining = false): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return `${value}`;
  if (value instanceof Char) return value.text;
  if (isJoining && value instanceof List && value.isBlob) return decode(value.items);
  const isOpenToHost = value instanceof Float || value instanceof Opaque || value instanceof Dict;
  return isOpenToHost ? (findNative('to_string', [value])!.call([value]) as string) : toText(value);
}
