import type { Json } from '../../spec.js';
import { isEqual, isTruthy, own } from '../../values.js';
import { STEP_COST } from '../budget.js';
import { asNumber, entriesOf, type Environment, type Functions, type Value } from '../evaluate.js';
import { asInteger, asList, asObject, asText, wrongArguments } from './arguments.js';

const identity = (item: Json): string => JSON.stringify(item);

function distinct(list: Value): Json[] {
  return [...new Map(asList(list).map((item) => [identity(item), item])).values()];
}

function sort(list: Value): Json[] {
  const items = asList(list);
  if (items.every((item) => typeof item === 'number')) return items.toSorted((a, b) => a - b);
  return items.every((item) => typeof item !== 'object') ? items.map(asText).sort() : items;
}

/** A set is a sorted list with no repeats. */
const toSet = (list: Value): Json[] => sort(distinct(list));

function memberOf(list: Value): (item: Json) => boolean {
  const members = new Set(asList(list).map(identity));
  return (item) => members.has(identity(item));
}

function range(this: Environment, first: Value, ...rest: Value[]): Json[] {
  const [start, end] = (rest.length > 0 ? [first, rest[0]] : [0, first]).map(asNumber) as [
    number,
    number,
  ];
  const step = asNumber(rest[1] ?? (end < start ? -1 : 1));
  if (step === 0) wrongArguments('The step of a range cannot be 0.');
  const length = Math.max(0, Math.ceil((end - start) / step));
  this.budget.spend(length * STEP_COST);
  return Array.from({ length }, (_, index) => start + index * step);
}

function product(this: Environment, ...lists: Value[]): Json[] {
  let rows: Json[][] = [[]];
  for (const list of lists.map(asList)) {
    this.budget.spend(rows.length * list.length * lists.length * STEP_COST);
    rows = rows.flatMap((row) => list.map((item) => [...row, item]));
  }
  return rows;
}

export const collectionFunctions: Functions = {
  length: (value) =>
    (typeof value === 'string'
      ? [...value]
      : Array.isArray(value)
        ? value
        : Object.keys(asObject(value))
    ).length,
  coalesce: (...values) => values.find((value) => value != null) ?? null,
  coalescelist: (...lists) => lists.map(asList).find((list) => list.length > 0) ?? [],
  alltrue: (list) => asList(list).every(isTruthy),
  anytrue: (list) => asList(list).some(isTruthy),
  compact: (list) => asList(list).filter((item) => item !== null && item !== ''),
  concat: (...lists) => lists.flatMap(asList),
  contains: (list, value) => asList(list).some((item) => isEqual(item, value)),
  distinct,
  sort,
  range,
  reverse: (list) => asList(list).toReversed(),
  flatten: (list) => (asList(list) as unknown[]).flat(Infinity) as Json[],
  element(list, index) {
    const items = asList(list);
    if (items.length === 0) wrongArguments('An empty list has no elements.');
    return items.at(asInteger(index) % items.length);
  },
  index(list, value) {
    const index = asList(list).findIndex((item) => isEqual(item, value));
    return index < 0 ? wrongArguments('The list does not hold this value.') : index;
  },
  one(list) {
    const items = asList(list);
    return items.length > 1
      ? wrongArguments('The list has more than one item.')
      : (items[0] ?? null);
  },
  slice: (list, start, end) => asList(list).slice(asInteger(start), asInteger(end)),
  chunklist(list, chunkSize) {
    const items = asList(list);
    const size = Math.max(0, asInteger(chunkSize)) || items.length || 1;
    const length = Math.ceil(items.length / size);
    return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
  },
  keys: (object) => entriesOf(asObject(object)).map(([key]) => key),
  values: (object) => entriesOf(asObject(object)).map(([, value]) => value),
  lookup: (object, key, fallback = null) => own(asObject(object), asText(key)) ?? fallback,
  merge: (...objects) =>
    Object.fromEntries(objects.flatMap((object) => Object.entries(asObject(object ?? {})))),
  zipmap(keys, values) {
    const items = asList(values);
    if (asList(keys).length !== items.length) wrongArguments('The two lists differ in length.');
    return Object.fromEntries(asList(keys).map((key, index) => [asText(key), items[index]!]));
  },
  tolist: asList,
  tomap: asObject,
  toset: toSet,
  setunion: (...lists) => toSet(lists.flatMap(asList)),
  setintersection: (first, ...rest) =>
    rest.reduce<Json[]>((kept, list) => kept.filter(memberOf(list)), toSet(first)),
  setsubtract(list, removed) {
    const isRemoved = memberOf(removed);
    return toSet(list).filter((item) => !isRemoved(item));
  },
  setproduct: product,
};
