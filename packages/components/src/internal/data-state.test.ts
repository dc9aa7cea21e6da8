import { expect, it } from 'vitest';
import { dataState } from './data-state.js';

it.each([
  [undefined, false, 'empty'],
  [null, true, 'ready'],
  [{ state: 'connecting' }, false, 'loading'],
  [{ state: 'connecting' }, true, 'ready'],
  [{ state: 'live' }, false, 'empty'],
  [{ state: 'failed' }, false, 'failed'],
  [{ state: 'failed' }, true, 'stale'],
  [{ state: 'stale' }, true, 'stale'],
  [{ state: 'stale', error: 'timed out' }, false, 'failed'],
] as const)('with the status %j and data %j the state is %s', (status, hasData, state) => {
  expect(dataState(status, hasData)).toBe(state);
});
