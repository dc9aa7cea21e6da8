import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, nodesOf } from '../index.js';
import { finishedPart } from './index.js';

const HCL = `# a { comment
source "s" {
  type = "http"
  url  = "/a"
  header "x" { value = "}" }
  method = "POST"
}
component "a" {
  type  = "section" /* } */
  title = "A \\" } \${upper("}")} $\${"
  component "b" {
    type    = "code"
    content = <<-EOT
      component "fake" {
      }
    EOT
  }
  component "c" {
    type = "table"
    data = [{ x = 1 }, {
      x = 2 }]
    column "x" {}
  }
}
component d { type = "button", label = "D", confirm = "Sure?" }
`;

const XML = `<?xml version="1.0"?>
<!-- <label id="fake"/> -->
<nemo>
  <source name="s" type="http" url="/a" method="POST"><header name="x" value="y"/></source>
  <script>fn f(a, b) { if a <b { "<label/>" } }</script>
  <layout>
    <section id="a" title="a > b">
      <code id="b"><![CDATA[<label id="fake"/>]]></code>
      <table id="c" data='[{"x":"/>"}]'><column key="x"/></table>
    </section>
    <button id="d" confirm="Sure?">D</button>
  </layout>
</nemo>`;

const named = (spec) => nodesOf(spec).filter(({ id }) => !id.startsWith('_'));
const summary = (spec) => named(spec).map(({ id, type, props }) => ({ id, type, props }));
const unplaced = ({ at: _at, ...source }) => source;

test.each([HCL, XML])('every start of a text gives a clean start of its app %#', async (text) => {
  const whole = (await compile(text)).spec!;
  const parts = new Set(
    Array.from(text, (_, index) => finishedPart(text.slice(0, index + 1)).text),
  );
  const counts = new Set();
  for (const part of [...parts].filter(Boolean)) {
    const { spec, diagnostics } = await compile(part);
    expect(diagnostics, part).toEqual([]);
    expect(summary(spec)).toEqual(summary(whole).slice(0, named(spec).length));
    expect(spec!.sources.map(unplaced as never)).toEqual(
      whole.sources.slice(0, spec!.sources.length).map(unplaced as never),
    );
    counts.add(named(spec).length);
  }
  expect([...counts]).toEqual([0, 1, 2, 3, 4]);
});

test('says where the unfinished components start', () => {
  expect(finishedPart('<form>\n  <stack><input/><inp')).toMatchObject({
    text: '<form>\n  <stack><input/></stack></form>',
    open: [
      { line: 1, column: 1 },
      { line: 2, column: 3 },
    ],
  });
});

test('any text has a finished part, which closes only what it opened', () => {
  const pieces = [
    '<a',
    '>',
    '</a>',
    '/>',
    '"',
    '{',
    '}',
    'b ',
    '\n',
    '${',
    '<<E\n',
    '/*',
    '<!--',
    '\\',
    '=',
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 40 })
    .map((list) => list.join(''));
  fc.assert(
    fc.property(texts, fc.constantFrom('xml', 'hcl'), (text, format) => {
      const part = finishedPart(text, format);
      const ends = new RegExp(`(\\n}|</[^<>]+>){${part.open.length}}$`);
      return text.startsWith(part.text.replace(ends, ''));
    }),
    { seed: 7, numRuns: 500 },
  );
});
