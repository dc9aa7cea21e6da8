/* The array functions that call back into the script. */
import { Callback, type Shapes, type Task } from '../machine/tasks.js';
import { List } from '../values/containers.js';
import { isInt, type Pointer, type Value } from '../values/value.js';
import { Changed, type Definitions } from './library.js';
import { clampStart } from './spans.js';

type Target = Pointer | string;

/** Offered the item and its index. */
const ITEM: Shapes = { choices: [[], [0], [0, 1]], self: 0 };
const ITEM_AS_THIS: Shapes = { choices: [[], [1]], self: 0 };
/** Offered the result so far, the item and its index. */
const FOLD: Shapes = { choices: [[0], [0, 1], [0, 1, 2]], self: 1 };
/** Offered two items and an index. */
const PAIR: Shapes = {
  choices: [
    [0, 1],
    [0, 1, 2],
  ],
};

/** The items for which the callback is true, and the others. */
function* partition({ items }: List, target: Target): Task<[Value[], Value[]]> {
  const callback = new Callback(target, ITEM);
  const chosen: Value[] = [];
  const others: Value[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Value;
    callback.with(item, index);
    ((callback.isLeaf ? callback.run() : yield callback) === true ? chosen : others).push(item);
  }
  return [chosen, others];
}

/** The index of the first item whose result is accepted, and that result. */
function* search(
  { items }: List,
  target: Target,
  start = 0,
  accepts = (result: Value): boolean => result === true,
): Task<[index: number, result: Value]> {
  const callback = new Callback(target, ITEM);
  for (let index = clampStart(items.length, start); index < items.length; index++) {
    const result = yield callback.with(items[index] as Value, index);
    if (accepts(result)) return [index, result];
  }
  return [-1, null];
}

function* fold({ items }: List, target: Target, result: Value, fromEnd: boolean): Task {
  const callback = new Callback(target, FOLD);
  for (let count = 0; count < items.length; count++) {
    const index = fromEnd ? items.length - 1 - count : count;
    result = yield callback.with(result, items[index] as Value, index);
  }
  return result;
}

/** A comparer gives an integer, or whether its first argument comes first. */
function toOrder(result: Value): number {
  if (typeof result === 'boolean') return result ? -1 : 1;
  return typeof result === 'number' ? result : Number(isInt(result) && result);
}

/** A stable sort. One that may have to wait is a merge sort, as JavaScript's cannot pause. */
function* sorted({ items }: List, target: Target): Task<List> {
  const callback = new Callback(target, PAIR);
  if (callback.isLeaf) {
    // Making the copy has shared the items, as `forPair` needs.
    const compare = callback.forPair();
    return new List(new List(items.slice()).items.sort((a, b) => toOrder(compare(a, b))));
  }

  const { length } = items;
  let from = items.slice();
  let to = items.slice();
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      let left = start;
      let right = middle;
      let next = start;
      while (left < middle && right < end) {
        // The later item comes first, so that `a < b` keeps equal items in their order.
        const order = yield callback.with(from[right] as Value, from[left] as Value);
        to[next++] = from[toOrder(order) < 0 ? right++ : left++] as Value;
      }
      while (left < middle) to[next++] = from[left++] as Value;
      while (right < end) to[next++] = from[right++] as Value;
    }
    [from, to] = [to, from];
  }
  return new List(from);
}

/** Defines a function both with and without its last parameter. */
function optionalLast(signature: string, run: Definitions[string]): Definitions {
  return { [signature]: run, [signature.replace(/, \w+\)/, ')')]: run };
}

export const callbacks = (): Definitions => ({
  *'map(array, callback)'({ items }: List, target: Target): Task {
    const callback = new Callback(target, ITEM);
    const results: Value[] = [];
    for (const item of items) results.push(yield callback.with(item, results.length));
    return new List(results);
  },
  *'for_each(&array, Fn)'({ items }: List, target: Target): Task {
    const callback = new Callback(target, ITEM_AS_THIS);
    const changed: Value[] = [];
    for (const item of items) {
      yield callback.with(item, changed.length);
      changed.push(callback.self ? callback.self.value : item);
    }
    return new Changed(new List(changed));
  },
  *'zip(array, array, Fn)'(left: List, right: List, target: Target): Task {
    const callback = new Callback(target, PAIR);
    const results: Value[] = [];
    for (const item of left.items.slice(0, right.items.length)) {
      results.push(yield callback.with(item, right.items[results.length], results.length));
    }
    return new List(results);
  },
  *'filter(array, callback)'(list: List, target: Target): Task {
    const [chosen] = yield* partition(list, target);
    return new List(chosen);
  },
  *'drain(&array, callback)'(list: List, target: Target): Task {
    const [chosen, others] = yield* partition(list, target);
    return new Changed(new List(others), new List(chosen));
  },
  *'retain(&array, callback)'(list: List, target: Target): Task {
    const [chosen, others] = yield* partition(list, target);
    return new Changed(new List(chosen), new List(others));
  },
  *'some(array, callback)'(list: List, target: Target): Task {
    return (yield* search(list, target))[0] >= 0;
  },
  *'all(array, callback)'(list: List, target: Target): Task {
    return (yield* search(list, target, 0, (result) => result !== true))[0] < 0;
  },
  ...optionalLast(
    'index_of(array, Fn, int)',
    function* (list: List, target: Target, start?: number) {
      return (yield* search(list, target, start))[0];
    },
  ),
  ...optionalLast('find(array, Fn, int)', function* (list: List, target: Target, start?: number) {
    return list.items[(yield* search(list, target, start))[0]] ?? null;
  }),
  ...optionalLast(
    'find_map(array, Fn, int)',
    function* (list: List, target: Target, start?: number) {
      return (yield* search(list, target, start, (result) => result !== null))[1];
    },
  ),
  ...optionalLast(
    'reduce(array, callback, any)',
    function* (list: List, target: Target, first = null) {
      return yield* fold(list, target, first, false);
    },
  ),
  ...optionalLast(
    'reduce_rev(array, callback, any)',
    function* (list: List, target: Target, first = null) {
      return yield* fold(list, target, first, true);
    },
  ),
  *'dedup(&array, callback)'({ items }: List, target: Target): Task {
    const callback = new Callback(target, PAIR);
    const kept = items.slice(0, 1);
    for (const item of items.slice(1)) {
      if ((yield callback.with(kept.at(-1) as Value, item)) !== true) kept.push(item);
    }
    return new Changed(new List(kept));
  },
  'order order_by(array, Fn)': sorted,
  *'sort sort_by(&array, callback)'(list: List, target: Target): Task {
    return new Changed(yield* sorted(list, target));
  },
});
