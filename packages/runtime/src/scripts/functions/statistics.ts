/* The statistics of the `science` feature. */
import { Float, List, ScriptError, type Definitions, type Value } from '@nemo-web/script';
import { spend, stock } from '@nemo-web/script/internal';

function refuse(message: string): never {
  throw new ScriptError('ErrorArithmetic', message);
}

function numbersOf({ items }: List): number[] {
  spend(items.length * 20);
  if (items.length === 0) refuse('The array must not be empty');
  return items.map((item) => {
    if (item instanceof Float) return item.number;
    const isInteger = typeof item === 'number' || typeof item === 'bigint';
    return isInteger ? Number(item) : refuse('The array must hold only numbers');
  });
}

const hasFloats = ({ items }: List): boolean => items.some((item) => item instanceof Float);
const ascending = (numbers: number[]): number[] => numbers.toSorted((a, b) => a - b);
const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
const mean = (numbers: number[]): number => sum(numbers) / numbers.length;
const median = (numbers: number[]): number => percentile(numbers, 50);

/** Of a sample, so one number has none. */
function variance(numbers: number[]): number {
  const centre = mean(numbers);
  return sum(numbers.map((number) => (number - centre) ** 2)) / (numbers.length - 1);
}

function percentile(numbers: number[], percent: number): number {
  const sorted = ascending(numbers);
  const position = (Math.min(100, Math.max(0, percent)) / 100) * (sorted.length - 1);
  const below = sorted[Math.floor(position)]!;
  return below + (sorted[Math.ceil(position)]! - below) * (position % 1);
}

/** The items from least to greatest: integers as they are, unless a float is among them. */
function ranked(list: List): Value[] {
  const sorted = ascending(numbersOf(list));
  if (hasFloats(list)) return sorted.map((number) => new Float(number));
  return (list.items as bigint[]).toSorted((a, b) => (a < b ? -1 : +(a > b)));
}

function indexOf(list: List, position: 0 | -1): number {
  const numbers = numbersOf(list);
  return numbers.indexOf(ascending(numbers).at(position)!);
}

/** The item that occurs most often, and of several the least. */
function mode(list: List): Value {
  const sorted = ascending(numbersOf(list));
  let best = { index: 0, count: 0 };
  for (let index = 0, end = 1; index < sorted.length; index = end++) {
    while (sorted[end] === sorted[index]) end++;
    if (end - index > best.count) best = { index, count: end - index };
  }
  return ranked(list)[best.index] as Value;
}

function total(list: List, operator: '+' | '*'): Value {
  const numbers = numbersOf(list);
  if (!hasFloats(list))
    return (list.items as number[]).reduce<number | bigint>(
      (a, b) => stock.integers(operator, a, b),
      +(operator === '*'),
    );
  return new Float(numbers.reduce((a, b) => (operator === '+' ? a + b : a * b)));
}

const asFloat = (measure: (numbers: number[]) => number) => (list: List) =>
  new Float(measure(numbersOf(list)));

export const statistics: Definitions = {
  'mean(array)': asFloat(mean),
  'median(array)': asFloat(median),
  'variance(array)': asFloat(variance),
  'std(array)': asFloat((numbers) => Math.sqrt(variance(numbers))),
  'rms(array)': asFloat((numbers) => Math.sqrt(mean(numbers.map((number) => number ** 2)))),
  'iqr(array)': asFloat((numbers) => percentile(numbers, 75) - percentile(numbers, 25)),
  'mad(array)': asFloat((numbers) => {
    const centre = median(numbers);
    return median(numbers.map((number) => Math.abs(number - centre)));
  }),
  'prctile(array, number)': (list: List, percent: number) =>
    new Float(percentile(numbersOf(list), percent)),
  'sum(array)': (list: List) => total(list, '+'),
  'prod(array)': (list: List) => total(list, '*'),
  'mode(array)': mode,
  'min(array)': (list: List) => ranked(list)[0],
  'max(array)': (list: List) => ranked(list).at(-1),
  'argmin(array)': (list: List) => indexOf(list, 0),
  'argmax(array)': (list: List) => indexOf(list, -1),
  'mink(array, int)': (list: List, count: number) =>
    new List(ranked(list).slice(0, Math.max(0, count))),
  'maxk(array, int)': (list: List, count: number) =>
    new List(count > 0 ? ranked(list).slice(-count) : []),
  'bounds(array)': (list: List) => {
    const sorted = ranked(list);
    return new List([sorted[0] as Value, sorted.at(-1) as Value]);
  },
};
