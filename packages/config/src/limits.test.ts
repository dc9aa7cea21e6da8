import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from './limits.js';
import { build, clean, layout } from './testing/helpers.js';
import { HOSTILE_CONFIGS } from '../../../scripts/support/hostile-configs.js';
import { HCL_SAMPLE, XML_SAMPLE } from './testing/samples.js';

describe('limits', () => {
  it.each(Object.keys(HOSTILE_CONFIGS))('refuse %s', async (name) => {
    const load = async (path: string) => `<include href="${path}1"/><include href="${path}2"/>`;
    const { spec, diagnostics } = await build(HOSTILE_CONFIGS[name]!(), {}, { load });
    expect(spec).toBeUndefined();
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ severity: 'error', code: 'limit', file: expect.any(String) }),
    );
  });

  it('cost a property alone when its JSON is nested too deeply', async () => {
    const { codes, node } = await build(
      `<table id="a" data="${'['.repeat(50_000)}${']'.repeat(50_000)}"/>`,
    );
    expect([codes, node('a').props]).toEqual([['invalid-value'], {}]);
  });

  it('sit well above real use', async () => {
    const deep = layout(`${'<stack>'.repeat(150)}${'</stack>'.repeat(150)}`);
    expect((await clean(deep)).nodes).toHaveLength(151);
    expect((await clean(layout('<label text="${1}"/>'.repeat(20_000)))).nodes).toHaveLength(20_001);
  });

  it('cap the diagnostics without hiding that there is an error', async () => {
    const { diagnostics } = await build(
      layout(`${'<label a="1"/>'.repeat(LIMITS.diagnostics + 5)}<buton/>`),
    );
    expect(diagnostics).toHaveLength(LIMITS.diagnostics + 1);
    expect(diagnostics.at(-1)).toMatchObject({ severity: 'error', code: 'limit' });
  });
});

describe('any damage to a config', () => {
  const scraps = [
    '<',
    '>',
    '/',
    '"',
    "'",
    '&',
    '${',
    '}',
    '{',
    '%{',
    '[',
    ']',
    '\n',
    '=',
    '<!--',
    '<![CDATA[',
    '<<T\n',
    '</stack>',
    '<svg>',
    '<script>',
    '\\',
    '“',
    ' n:for="a in [1]"',
    'null',
    '.',
    '(',
    '?',
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom('', ...scraps));

  it.each([
    ['XML', async () => XML_SAMPLE],
    ['HCL', async () => HCL_SAMPLE],
    ['JSON', async () => JSON.stringify((await clean(XML_SAMPLE)).spec, null, 1)],
  ])('in %s gives diagnostics inside the text, and never a throw', async (name, read) => {
    const sample = await read();
    const holds = fc.asyncProperty(
      fc.array(edit, { minLength: 1, maxLength: 5 }),
      async (edits) => {
        let text = sample;
        for (const [at, length, scrap] of edits)
          text = text.slice(0, at % text.length) + scrap + text.slice((at % text.length) + length);
        const { spec, diagnostics } = await build(text);
        const lines = text.split('\n');
        expect(spec ?? diagnostics[0]).toBeDefined();
        // A stored spec's positions are in the files that it came from.
        for (const { line, column } of name === 'JSON' ? [] : diagnostics)
          expect(column).toBeLessThanOrEqual(lines[line! - 1]!.length + 1);
      },
    );
    await fc.assert(holds, { seed: 11, numRuns: Number(process.env.NEMO_RUNS ?? 600) });
  });
});
