/** Prints, as JSON, how each input past a limit is refused. `refusals.ts` runs it in a small heap. */
import { PAST_LIMITS } from './past-limits.js';
import { processorTime } from './readers.js';
import type { Refusal } from './refusals.js';

const refusals: Refusal[] = [];
for (const { row, figure, reader, inputs } of PAST_LIMITS) {
  for (const [input, make] of Object.entries(inputs)) {
    const text = make();
    const start = processorTime();
    let message = 'It was accepted.';
    try {
      await reader(text);
    } catch (error) {
      ({ message } = error as Error);
    }
    refusals.push({ row, figure, input, message, ms: processorTime() - start });
  }
}
console.log(JSON.stringify(refusals));
