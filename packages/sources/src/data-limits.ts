import { LimitExceeded, LIMITS, nestsDeeperThan } from '@nemo-web/config/internal';

export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

export function refuseAbove(limit: number, amount: number, unit: string): void {
  if (amount <= limit) return;
  throw new LimitExceeded(
    `The data has more than the limit of ${limit.toLocaleString('en')} ${unit}.`,
  );
}

export function nestedTooDeeply(): LimitExceeded {
  return new LimitExceeded(`The data is nested deeper than the limit of ${LIMITS.nesting} levels.`);
}

/** Asked before parsing, which such a text would make slow and large. */
export function isDeepJson(text: string): boolean {
  return /^\s*[[{]/.test(text) && nestsDeeperThan(text, LIMITS.nesting);
}

export function refuseDeepJson(text: string): void {
  if (isDeepJson(text)) throw nestedTooDeeply();
}
