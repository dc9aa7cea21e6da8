import { compile, formatDiagnostic } from '@nemo-web/config';
import { lexer } from 'marked';
import { describe, expect, it } from 'vitest';
import { readSource } from '../../../../scripts/support/files.js';
import { SAMPLES } from '../shared/samples.js';
import { codeBlocksOf, readDocs } from './docs.js';
import { readElementExamples } from './element-examples.js';
import { elements } from './manifest.js';

const docs = [{ name: 'README', tokens: lexer(readSource('README.md')) }, ...readDocs()];
const blocks = docs.flatMap((doc) =>
  codeBlocksOf(doc).map((block) => ({ doc: doc.name, ...block })),
);

async function problemsOf(text: string) {
  // A component of a `.nemo` file is compiled by the app that imports it.
  const isComponent = text.includes('<props>');
  const app = isComponent
    ? '<import src="part.nemo" as="part" /><layout><part value="1" /></layout>'
    : text;
  const { diagnostics } = await compile(app, isComponent ? { load: () => text } : {});
  return diagnostics.map(formatDiagnostic);
}

describe('the manual', () => {
  // A YAML file with no `version` is some other file, such as an adapter's manifest.
  const configs = blocks.filter(
    ({ lang, text }) =>
      /^(xml|hcl|nemo)$/.test(lang ?? '') || (lang === 'yaml' && /^version:/m.test(text)),
  );

  it('has configs in each dialect', () => {
    expect(configs.map(({ lang }) => lang)).toEqual(expect.arrayContaining(['xml', 'hcl', 'yaml']));
  });

  it.each(configs)(
    'has a config that compiles with no diagnostic in $doc (%#)',
    async ({ text }) => {
      expect(await problemsOf(text)).toEqual([]);
    },
  );

  it("has no command that would fetch a stranger's package", () => {
    const fetches =
      /\b(npx|dlx|bunx)\s+(-\S+\s+)*@?nemo|\b(npm|pnpm|yarn)\s+(i|install|add)\s+(-\S+\s+)*@?nemo/;
    expect(blocks.filter(({ text }) => fetches.test(text))).toEqual([]);
  });
});

it('has an example that shows each element', () => {
  const written = readElementExamples();
  const unshown = elements.filter(
    ({ name }) =>
      !written
        .get(name)
        ?.examples.some(({ xml }) => new RegExp(`<([a-z-]+-)?${name}[\\s>]`).test(xml)),
  );
  expect(unshown.map(({ name }) => name)).toEqual([]);
  expect(written.size).toBe(elements.length);
});

it.each(Object.entries(SAMPLES))('has a clean sample: %s', async (_name, { config }) => {
  expect(await problemsOf(config)).toEqual([]);
});
