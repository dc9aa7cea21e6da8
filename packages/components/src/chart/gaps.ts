import type { ChartModel } from './model.js';

const SAMPLE = 200;
/** This many missed readings in a row are an outage rather than jitter. */
const MISSED_READINGS = 5;

/**
 * The longest step along a time axis that is still drawn as a line. Only data that comes at a
 * steady rate has one: between irregular events a long wait means nothing.
 */
export function longestStep(model: ChartModel): number {
  const { count, positionAt } = model.whole ?? {
    count: model.count,
    positionAt: (at: number) => model.x[at]!,
  };
  if (model.axis !== 'time' || count < 8) return Infinity;
  const stride = Math.ceil(count / SAMPLE);
  const steps: number[] = [];
  for (let at = 1; at < count; at += stride) steps.push(positionAt(at) - positionAt(at - 1));
  steps.sort((first, second) => first - second);
  const [short, usual, long] = [0.2, 0.5, 0.8].map(
    (rank) => steps[Math.floor(steps.length * rank)],
  );
  return short! > 0 && long! <= short! * 2 ? usual! * MISSED_READINGS : Infinity;
}

/** Whether any step between two points is longer than `longest`. */
export function hasGap(x: Float64Array, from: number, to: number, longest: number): boolean {
  if (x[to]! - x[from]! <= longest) return false;
  for (let at = from; at < to; at++) if (x[at + 1]! - x[at]! > longest) return true;
  return false;
}
