/* The actions that loops spend their time in. Each has a fast path and leaves the rest to others. */
import { checkSize, Dict, isContainer, List, share, Layout } from '../values/containers.js';
import { concat } from '../values/text.js';
import { Char, type Value } from '../values/value.js';
import { readIndex, readProperty } from './access.js';
import type { Action, Code } from './code.js';
import { newFrame } from './frame.js';
import type { Cursor } from './iteration.js';
import { COMPARISONS, EQUAL, GREATER, LESS, operate, toBoolean } from './operators.js';

export interface Jump {
  target: number;
}

const isSafe = (number: number): boolean => number < 2 ** 53 && number > -(2 ** 53);

/** The operands are registers. Adding zero turns JavaScript's negative zero into the integer 0. */
export function arithmetic(operator: string, left: number, right: number, slow = operate): Action {
  switch (operator) {
    case '+':
      return (_frame, registers) => {
        const a = registers[left] as Value;
        const b = registers[right] as Value;
        if (typeof a === 'number' && typeof b === 'number' && isSafe(a + b)) return a + b;
        if (typeof a === 'string' && typeof b === 'string') return concat(a, b);
        if (typeof a === 'string' && b instanceof Char) return concat(a, b.text);
        return slow(operator, a, b);
      };
    case '-':
      return (_frame, registers) => {
        const a = registers[left] as Value;
        const b = registers[right] as Value;
        const isFast = typeof a === 'number' && typeof b === 'number' && isSafe(a - b);
        return isFast ? a - b : slow(operator, a, b);
      };
    case '*':
      return (_frame, registers) => {
        const a = registers[left] as Value;
        const b = registers[right] as Value;
        const isFast = typeof a === 'number' && typeof b === 'number' && isSafe(a * b);
        return isFast ? a * b + 0 : slow(operator, a, b);
      };
    case '/':
      return (_frame, registers) => {
        const a = registers[left] as Value;
        const b = registers[right] as Value;
        const isFast = typeof a === 'number' && typeof b === 'number' && b !== 0;
        return isFast ? Math.trunc(a / b) + 0 : slow(operator, a, b);
      };
    case '%':
      return (_frame, registers) => {
        const a = registers[left] as Value;
        const b = registers[right] as Value;
        const isFast = typeof a === 'number' && typeof b === 'number' && b !== 0;
        // Exact for safe integers, and several times faster than `%` on large ones.
        return isFast ? a - Math.trunc(a / b) * b + 0 : slow(operator, a, b);
      };
    case '&':
      return (_frame, registers) => {
        const a = registers[left] as Value;
        const b = registers[right] as Value;
        const isFast = typeof a === 'number' && typeof b === 'number' && b >= 0 && b < 2 ** 31;
        return isFast ? a & b : slow(operator, a, b);
      };
    default:
      return (frame) => slow(operator, frame.held(left), frame.held(right));
  }
}

const NEVER_SEEN = new Layout([], true);

/** With `isKept` the result gains a holder; otherwise it is only looked at. */
export function property(holder: number, key: number, isKept: boolean): Action {
  let layout = NEVER_SEEN;
  let slot = 0;
  const readAndCache = (map: Value, name: string): Value => {
    if (map instanceof Dict && map.layout.frozen && map.has(name)) {
      layout = map.layout;
      slot = layout.slots.get(name)!;
    }
    return readProperty(map, name);
  };
  return (_frame, registers) => {
    // Nothing but a map has a layout.
    const map = registers[holder] as Dict | null;
    const value =
      map?.layout === layout ? map.values[slot] : readAndCache(map, registers[key] as string);
    return isKept && typeof value === 'object' ? share(value) : value;
  };
}

export function element(holder: number, key: number, isKept: boolean): Action {
  return (_frame, registers) => {
    const list = registers[holder] as Value;
    const index = registers[key] as Value;
    const isFast =
      typeof index === 'number' && list instanceof List && index >= 0 && index < list.items.length;
    const value = isFast ? list.items[index] : readIndex(list, index);
    return isKept && typeof value === 'object' ? share(value) : value;
  };
}

/** `holder[key] = source` on a local variable, when that changes no container's size but its own. */
export function store(holder: number, key: number, source: number, slow: Action): Action {
  return (frame, registers) => {
    const container = registers[holder];
    const index = registers[key];
    const value = registers[source] as Value;
    if (!isContainer(container) || container.shared || isContainer(value)) {
      return slow(frame, registers);
    }
    if (typeof index === 'string' && container instanceof Dict) {
      const { entries } = container;
      container.set(index, value);
      return container.entries > entries && checkSize(container);
    }
    if (typeof index === 'number' && container instanceof List && !container.isBlob) {
      const present = container.items[index];
      if (present !== undefined && !isContainer(present)) return (container.items[index] = value);
    }
    return slow(frame, registers);
  };
}

export function call(code: Code, args: readonly number[]): Action {
  return (frame, registers) => {
    const callee = newFrame(code, frame.module);
    for (let index = 0; index < args.length; index++) {
      const value = registers[args[index]!] as Value;
      callee.registers[index + 1] = typeof value === 'object' ? share(value) : value;
    }
    return callee;
  };
}

type MakeJump = (jump: Jump) => Action;

export const always: MakeJump = (jump) => (frame) => {
  frame.next = jump.target;
};

export function ifCompared(operator: string, left: number, right: number, when: boolean): MakeJump {
  const holds = COMPARISONS.get(operator)!;
  const [ifLess, ifEqual, ifGreater] = [LESS, EQUAL, GREATER].map(
    (bit) => !!(holds & bit) === when,
  );
  return (jump) => (frame, registers) => {
    const a = registers[left] as Value;
    const b = registers[right] as Value;
    const jumps =
      typeof a === 'number' && typeof b === 'number'
        ? a === b
          ? ifEqual
          : a < b
            ? ifLess
            : ifGreater
        : operate(operator, a, b) === when;
    if (jumps) frame.next = jump.target;
  };
}

export function ifBoolean(condition: number, when: boolean): MakeJump {
  return (jump) => (frame, registers) => {
    if (toBoolean(registers[condition] as Value) === when) frame.next = jump.target;
  };
}

export function ifUnit(value: number, when: boolean): MakeJump {
  return (jump) => (frame, registers) => {
    if ((registers[value] === null) === when) frame.next = jump.target;
  };
}

/** Gives a loop's next item, and jumps if there is one. */
export function ifNext(cursor: number): MakeJump {
  return (jump) => (frame) => {
    const item = frame.held<Cursor>(cursor).next();
    if (item === undefined) return null;
    frame.next = jump.target;
    return item;
  };
}
