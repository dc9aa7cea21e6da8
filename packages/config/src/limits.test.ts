import { describe, expect, it } from 'vitest';
import { LIMITS } from './limits.js';
import { build, clean, layout } from './testing/helpers.js';

describe('limits', () => {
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
