import { expect, it, onTestFinished } from 'vitest';
import { nodeTransport } from './drivers.js';
import { LuaScript } from './lua-script.js';

it.each([Number.MAX_SAFE_INTEGER, 2 ** 64, -1e21])('gives a script the value of %d', async (n) => {
  const options = { script: 'return row.n', variables: { row: { n } } };
  const script = await LuaScript.open(options, nodeTransport, new AbortController().signal);
  onTestFinished(() => script.close());
  expect(Number((await script.advance(undefined)).result)).toBe(n);
});
