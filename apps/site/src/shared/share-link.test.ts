import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { expect, it } from 'vitest';
import { DIALECTS, fromShareHash, toShareHash } from './share-link.js';

const text = fc.string({ unit: 'binary' });
const drafts = fc.record(
  { dialect: fc.constantFrom(...DIALECTS), config: text, script: text },
  { noNullPrototype: true },
);
const hashOf = (json: string) =>
  `#v1.${Buffer.from(deflateSync(strToU8(json))).toString('base64url')}`;

it('gives back any text, in a hash that no URL changes', () => {
  const holds = fc.property(drafts, (draft) => {
    const { hash } = new URL(toShareHash(draft), 'http://localhost/');
    expect(fromShareHash(hash)).toEqual(draft);
  });
  fc.assert(holds, { seed: 1 });
});

it('reads a link of the first version', () => {
  const draft = { dialect: 'hcl', config: 'app {}', script: '' };
  expect(fromShareHash(hashOf(JSON.stringify(draft)))).toEqual(draft);
});

it('leaves other hashes alone', () => {
  expect(fromShareHash('#content')).toBeUndefined();
});

it.each([
  [
    'cut short',
    toShareHash({ dialect: 'xml', config: '<label text="a" />', script: '' }).slice(0, -9),
    /damaged/,
  ],
  ['not base64', '#v1.%%%', /damaged/],
  ['null', hashOf('null'), /damaged/],
  ['of the wrong shape', hashOf('{"dialect":"xml","config":1,"script":""}'), /damaged/],
  [
    'over the limit',
    hashOf(`{"dialect":"xml","script":"","config":"${'a'.repeat(2 << 20)}"}`),
    /damaged/,
  ],
  ['newer', '#v2.abc', /another version/],
])('refuses a link that is %s', (_name, hash, message) => {
  expect(() => fromShareHash(hash)).toThrow(message);
});

it('makes no link that it could not read', () => {
  expect(() => toShareHash({ dialect: 'xml', config: 'a'.repeat(1 << 20), script: '' })).toThrow(
    '1 MB',
  );
});
