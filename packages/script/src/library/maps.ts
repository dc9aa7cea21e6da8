import { Callback, type Shapes, type Task } from '../machine/tasks.js';
import { Dict, List } from '../values/containers.js';
import { toJson } from '../values/json.js';
import type { Pointer, Value } from '../values/value.js';
import { Changed, type Definitions } from './library.js';

/** Offered the key and its value. */
const ENTRY: Shapes = { choices: [[0], [0, 1]], self: 1 };

function mixin(map: Dict, other: Dict): Dict {
  for (const [key, value] of other.pairs()) map.set(key, value);
  return map;
}

/** The entries for which the callback is true, and the others. */
function* partition(map: Dict, target: Pointer): Task<[Dict, Dict]> {
  const callback = new Callback(target, ENTRY);
  const chosen = new Dict();
  const others = new Dict();
  for (const [key, value] of map.pairs()) {
    ((yield callback.with(key, value)) === true ? chosen : others).set(key, value);
  }
  return [chosen, others];
}

export const maps = (): Definitions => ({
  'len(map)': (map: Dict) => map.values.length,
  'is_empty(map)': (map: Dict) => map.values.length === 0,
  'contains(map, string)': (map: Dict, key: string) => map.has(key),
  'get(map, string)': (map: Dict, key: string) => map.get(key),
  'keys(map)': (map: Dict) => new List([...map.keys()]),
  'values(map)': (map: Dict) => new List(map.keys().map((key) => map.get(key))),
  'to_json(map)': toJson,
  'set(&map, string, any)': (map: Dict, key: string, value: Value) => map.set(key, value),
  'remove(&map, string)': (map: Dict, key: string) => map.remove(key),
  'clear(&map)': () => new Changed(new Dict()),
  '+(map, map)': (map: Dict, other: Dict) => mixin(map.copy(), other),
  'mixin +=(&map, map)': (map: Dict, other: Dict) => void mixin(map, other),
  'fill_with(&map, map)': (map: Dict, other: Dict) => new Changed(mixin(other.copy(), map)),
  *'map(map, Fn)'(map: Dict, target: Pointer): Task {
    const callback = new Callback(target, ENTRY);
    const results = new Dict();
    for (const [key, value] of map.pairs()) results.set(key, yield callback.with(key, value));
    return results;
  },
  *'filter(map, Fn)'(map: Dict, target: Pointer): Task {
    return (yield* partition(map, target))[0];
  },
  *'drain(&map, Fn)'(map: Dict, target: Pointer): Task {
    const [chosen, others] = yield* partition(map, target);
    return new Changed(others, chosen);
  },
  *'retain(&map, Fn)'(map: Dict, target: Pointer): Task {
    return new Changed(...(yield* partition(map, target)));
  },
});
