import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromHash, matchRoute, normalizePath, toHash } from './paths.js';

it.each([
  ['/', '', {}],
  ['/hosts/:id', 'hosts//db-1/', { id: 'db-1' }],
  ['/hosts/:id', '/hosts', undefined],
  ['/hosts', '/hosts/db-1', undefined],
  ['/files/*', '/files', {}],
  ['/:zone/*', '/eu/a/b', { zone: 'eu' }],
  ['/:name', '/a%20b', { name: 'a%20b' }],
])('%s against %s gives %j', (pattern, path, params) => {
  expect(matchRoute(pattern, path)).toEqual(params);
});

it('brings any path back from a URL', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.string(), (first, second) => {
      const path = `${first}/${second}`;
      const { hash } = new URL(toHash(path), 'http://127.0.0.1/');
      expect(fromHash(hash)).toBe(normalizePath(path));
    }),
    { seed: 3 },
  );
});

it('leaves anchors alone, and reads a stray percent sign as it is', () => {
  expect(fromHash('#top')).toBeUndefined();
  expect(fromHash('#/100%')).toBe('/100%');
});
