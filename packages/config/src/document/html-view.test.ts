import { expect, it } from 'vitest';
import { compile } from '../compile.js';

it.each([
  ['<html content="Hello" />', []],
  ['<html id="note" bind-content="data.note" />', []],
  ['<html lang="en"><meta content="x"></html>', ['html-page']],
])('tells a view that starts with the html component from a web page: %s', async (text, codes) => {
  const { diagnostics } = await compile(text);
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});
