import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Engine, toDebug, typeOf } from './index.js';
import { failure } from './testing/outcome.js';

const cases = readFileSync(new URL('../fixtures/cases.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

describe('answers recorded from Rhai 1.24.0', () => {
  it.each(cases)('$id', ({ script, type, value, error }) => {
    const run = () => new Engine().eval(script);
    if (error) {
      expect(failure(run).kind, script).toBe(error);
      expect(failure(run).line).toBeGreaterThan(0);
    } else {
      const result = run();
      expect([typeOf(result), toDebug(result)], script).toEqual([type, value]);
    }
  });
});
