import { toNumber } from './values.js';
import { defineWords } from './words.js';

export type Level = 'warning' | 'danger';

export const levelWord = defineWords<Level>('level', { warning: 'Warning', danger: 'Critical' });

/** The level that a value has reached. High is bad, unless danger lies below the warning. */
export function levelOf(value: number, warningAt: unknown, dangerAt: unknown): Level | undefined {
  const [warning, danger] = [toNumber(warningAt), toNumber(dangerAt)];
  const reaches = (limit: number): boolean => (danger < warning ? value <= limit : value >= limit);
  return reaches(danger) ? 'danger' : reaches(warning) ? 'warning' : undefined;
}

/** Where a value lies between two ends, from 0 to 1. What is not a number lies at 0. */
export function shareOf(value: number, min: number, max: number): number {
  return max > min ? Math.min(1, Math.max(0, (value - min) / (max - min) || 0)) : 0;
}
