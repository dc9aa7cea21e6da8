import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { build, clean, layout } from '../testing/helpers.js';
import { XML_SAMPLE } from '../testing/samples.js';
import { printValue } from './expression.js';
import { toHcl, toJson, toXml, withoutPositions } from './index.js';

async function expectRoundTrip(input: string | Uint8Array, file = 'app.xml') {
  const { spec, diagnostics } = await build(input, {}, { file });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  for (const write of [toXml, toHcl, toJson]) {
    const again = await build(write(spec));
    expect(
      again.diagnostics.filter(({ severity }) => severity === 'error'),
      write(spec),
    ).toEqual([]);
    expect(withoutPositions(again.spec), write.name).toEqual(withoutPositions(spec));
  }
}

describe('a written app compiles back to the same spec', () => {
  it('for the sample', () => expectRoundTrip(XML_SAMPLE));

  it('with a function over live data', () => expectRoundTrip('<label text="${round  (data.n)}"/>'));

  it('with scripts, plugins, loops and live expressions', () =>
    expectRoundTrip(`app {
      plugins = ["p"]
      window {
        footer_bar { text = "End" }
      }
    }
    script "tools" { content = "fn a() { \\"</script> ]]> $\${x}\\" && 1 < 2 }\\n" }
    data {
      source "a" {
        type = "http"
        url  = "/items/\${data.id}?q=$\${literal}"
        body = { names = [for r in data.rows : upper(r.name) if r.on], first = data.rows[*].tags[0] }
      }
    }
    extra { answer = 42 }
    component "row" {
      type  = "dial"
      n_for = "i, row in slice(data.rows, 0, 3)"
      n_key = row.id
      component "a" {
        type    = "label"
        text    = "%{ if row.n > 1 }many \\"\${row.n}\\"%{ endif }"
        visible = !(row.hidden || -row.n * (i + 1) < 0)
      }
      component "b" {
        template = "later"
        vars { ns = "x" }
      }
    }`));

  it('for any value, in a typed, an untyped and a JSON property', async () => {
    const text = fc.oneof(
      fc.string({ unit: fc.constantFrom(...'a1 .$%{}[]"\'\\<>&\n\t\r\0é#,') }),
      fc.constantFrom('007', '7', 'true', '1.50', '[1]', '{"a":1}', '${x}', '$${x}'),
    );
    const holds = fc.asyncProperty(
      text,
      fc.oneof(text, fc.jsonValue({ maxDepth: 2 })),
      (words, json) => {
        const [a, b] = [printValue(words), printValue(JSON.parse(JSON.stringify(json)))];
        return expectRoundTrip(
          `variable "v" { default = ${b} }\ncomponent "a" {\n type = "table"\n title = ${a}\n mine = ${b}\n data = ${b}\n}`,
        );
      },
    );
    await fc.assert(holds, { seed: 3, numRuns: Number(process.env.NEMO_RUNS ?? 200) });
  });

  const corpus = process.env.NEMO_CORPUS && join(process.env.NEMO_CORPUS, 'nemo');
  const apps = corpus ? readdirSync(corpus).filter((name) => /\.(xml|hcl|nemo)$/.test(name)) : [];
  it.each(apps)('for the corpus app %s', (name) =>
    expectRoundTrip(readFileSync(join(corpus!, name)), name),
  );
});

describe('the written forms', () => {
  it('are what a person would write', async () => {
    const { spec } = await clean(
      layout('<button id="go" on-click="go" bind-disabled="data.busy">Go</button>'),
    );
    expect(toXml(spec)).toContain(
      '<button id="go" label="Go" on-click="go" bind-disabled="data.busy" />',
    );
    expect(toHcl(spec)).toContain(
      '  component "go" {\n    type          = "button"\n    label         = "Go"\n',
    );
  });

  it('leave positions out of JSON unless asked', async () => {
    const { spec } = await clean(XML_SAMPLE);
    expect(toJson(spec)).not.toContain('"line"');
    expect(JSON.parse(toJson(spec, { positions: true }))).toEqual(spec);
  });

  it('refuse a spec from a newer release', async () => {
    expect((await build('{"version": 2}')).diagnostics[0]?.message).toContain('newer release');
  });
});

it('gives each row of a long list its own line in HCL', async () => {
  const data = Array.from({ length: 8 }, (_, index) => ({ host: `node-${index}` }));
  const { spec } = await build(`<table data='${JSON.stringify(data)}' />`);
  const hcl = toHcl(spec!);
  expect(hcl).toContain('data = [\n      { host = "node-0" },\n      { host = "node-1" },\n');
  expect((await build(hcl)).spec!.root!.children![0]!.props.data).toEqual(data);
});
