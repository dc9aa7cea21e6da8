import { expect, test } from 'vitest';
import { build, clean, layout } from '../testing/helpers.js';

test('a border may be switched on and off, and no other length', async () => {
  const { node } = await clean(
    layout('<sidenav-bar id="nav" border-left="false" border-right="true" border-top="2"/>'),
  );
  expect(node('nav').props).toEqual({ border_left: 0, border_right: 1, border_top: 2 });
  expect((await build(layout('<panel width="true"/>'))).codes).toEqual(['invalid-value']);
});
