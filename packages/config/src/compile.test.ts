import { describe, expect, it } from 'vitest';
import { compile, formatDiagnostic } from './index.js';
import { build, clean, layout } from './testing/helpers.js';
import { HCL_SAMPLE, XML_SAMPLE } from './testing/samples.js';
import { withoutPositions } from './write/index.js';

describe('compile', () => {
  it('gives one spec for the same app in XML and in HCL', async () => {
    const [xml, hcl] = [await clean(XML_SAMPLE), await clean(HCL_SAMPLE)];
    expect(withoutPositions(hcl.spec)).toEqual(withoutPositions(xml.spec));
    expect(withoutPositions(xml.spec)).toMatchObject({
      version: 1,
      window: { width: 900 },
      theme: { name: 'nord', mode: 'light', roundness: 10, colors: { primary: '#336699' } },
      scripts: { paths: [{ path: './scripts' }], features: ['file-io', 'science'], onLoad: 'boot' },
      sources: [
        {
          name: 'air',
          options: { url: './air.json?a=1&b=2', interval: 5, headers: { 'X-Site': 'north' } },
        },
      ],
      header: { props: { title: 'Serre n° 2', theme_toggle: true } },
    });
    expect(xml.node('heat').at).toEqual({ file: 'app.xml', line: 23, column: 7 });
    expect(JSON.parse(JSON.stringify(xml.spec))).toEqual(xml.spec);
  });

  it('needs no options, and accepts an empty app', async () => {
    for (const text of ['', '<nemo></nemo>', '# nothing']) {
      const { spec, diagnostics } = await compile(text);
      expect([spec?.version, spec?.root, diagnostics]).toEqual([1, undefined, []]);
    }
  });

  it('reads components that have no layout around them', async () => {
    const xml = await clean('<label id="a">One</label><tag id="b">Two</tag>');
    const hcl = await clean(
      'component "a" {\n type = "text"\n style = "heading"\n}\ncomponent "b" {}',
    );
    expect(xml.ids).toEqual(['a', 'b']);
    expect([hcl.node('a').props, hcl.node('b').type]).toEqual([{ text_style: 'heading' }, 'panel']);
  });

  it("reads text by the property's type", async () => {
    const { node } = await clean(
      layout(`<label id="a" text="007" width="12px" visible="False"/><label id="b" text="1.50" width="50%"/>
        <label id="c" text="[1]"/><select id="d" options='["x", 2]'/><line-chart id="e" y-fields="a, b"/>`),
    );
    expect(node('a').props).toEqual({ text: '007', width: 12, visible: false });
    expect(node('b').props).toEqual({ text: '1.50', width: '50%' });
    expect(node('c').props).toEqual({ text: '[1]' });
    expect(node('d').props).toEqual({ options: ['x', 2] });
    expect(node('e').props).toEqual({ y_fields: ['a', 'b'] });
  });

  it.each([
    ['height', 'calc(100% - (2 * 4px))'],
    ['width', 'clamp(10rem, 50%, 40dvmin)'],
    ['width', 'fit-content'],
    ['margin', '-0.5em'],
    ['padding', 'var(--gap, 4px)'],
    ['background', 'color-mix(in srgb, #f00 20%, rgb(1 2 3 / 50%))'],
    ['background', 'light-dark(white, black)'],
    ['background', 'var(--brand)'],
  ])('takes CSS as it is: %s="%s"', async (name, value) => {
    expect((await clean(`<panel id="a" ${name}="${value}"/>`)).node('a').props[name]).toBe(value);
  });

  it.each(['width="calc(1px); top: calc(0)"', 'width="calc(1px"', 'background="url(a.png)"'])(
    'takes no other CSS: %s',
    async (attribute) => {
      const { codes, node } = await build(`<panel id="a" ${attribute}/>`);
      expect([codes, node('a').props]).toEqual([['invalid-value'], {}]);
    },
  );

  it('leaves out a broker source that could hear nothing, and reads any interval', async () => {
    const { spec, codes } =
      await build(`<source name="a" type="mqtt"/><source name="b" type="nats"/>
      <source name="c" type="http" url="/c" refresh="0.5"/><source name="d" type="timer" interval="250ms"/>`);
    expect(codes).toEqual(['missing-property', 'missing-property']);
    expect(spec.sources.map(({ options }) => options.interval)).toEqual([0.5, 0.25]);
  });

  it('keeps unknown attributes for scripts, read as desktop Nemo reads them', async () => {
    const { node, codes } = await build(
      layout('<label id="a" count="007" ratio="2.50" constructor="x" __proto__="[1]"/>'),
    );
    expect(Object.entries(node('a').props)).toEqual([
      ['count', 7],
      ['ratio', 2.5],
      ['constructor', 'x'],
      ['__proto__', [1]],
    ]);
    expect(new Set(codes)).toEqual(new Set(['unknown-property']));
  });

  it('takes the text inside an element', async () => {
    const { node } = await clean(
      layout(`<label id="a">\n  Fish &amp;\n  chips\n</label><button id="b"><![CDATA[<Go> &amp;]]></button>
        <code id="c">\n    if x:\n      y\n  </code>`),
    );
    expect([node('a').props.text, node('b').props.label, node('c').props.content]).toEqual([
      'Fish & chips',
      '<Go> &amp;',
      'if x:\n  y',
    ]);
  });

  it('lets `type` replace the tag unless the element has such a property', async () => {
    const { node } = await clean(
      layout('<panel id="a" type="label"/><input id="b" type="text"/><chart id="c" type="pie"/>'),
    );
    expect(['a', 'b', 'c'].map((id) => [node(id).type, node(id).props.type])).toEqual([
      ['label', undefined],
      ['input', 'text'],
      ['chart', 'pie'],
    ]);
  });

  it('captures an inline svg whole, and an inline script as raw text', async () => {
    const svg = '<svg id="s" viewBox="0 0 1 1" on-click="go"><svg><text>a</text></svg></svg>';
    const { node, spec } = await clean(
      layout(svg, '<script>fn go() { if 1 < 2 && true { "&lt;" } }</script>'),
    );
    expect(node('s')).toMatchObject({ props: { content: svg }, handlers: { click: 'go' } });
    expect(spec.scripts.inline).toMatchObject([
      { name: 'handlers', text: 'fn go() { if 1 < 2 && true { "<" } }' },
    ]);
  });

  it('keeps the name and the role of an inline svg', async () => {
    const { node } = await clean(layout('<svg id="s" label="Pump" interactive="true"><g/></svg>'));
    expect(node('s')).toMatchObject({ props: { label: 'Pump', interactive: true } });
  });

  it('reads source options from children', async () => {
    const { spec } =
      await clean(`<data><source name="m" type="mqtt"><topics value="a/#"/><topics value="b"/></source>
      <source name="h" type="http" url="/x" method="post"><header name="X-Key" value="1"/></source></data>`);
    expect(spec.sources.map(({ options }) => options)).toEqual([
      { topics: ['a/#', 'b'] },
      { url: '/x', method: 'POST', headers: { 'X-Key': '1' } },
    ]);
  });

  it('makes bindings, with or without `data.`', async () => {
    const { node } = await clean(
      layout(
        '<input id="a" bind-value="name" bind-disabled="data.busy"><binding source="x" target="minHeight" mode="one-time"/></input>',
      ),
    );
    expect(node('a').bindings).toMatchObject([
      { target: 'value', source: 'data.name' },
      { target: 'disabled', source: 'data.busy' },
      { target: 'min_height', source: 'data.x', mode: 'one_time' },
    ]);
  });
});

describe('diagnostics', () => {
  const faulty = [
    '<nemo>',
    '  <data><source name="ticker" type="timer"/><source name="b" type="htp"/><source name="c" type="http"/></data>',
    '  <layout>',
    '    <buton id="a"><label id="inner"/></buton>',
    '    <button id="a" lable="x" variant="primry" on-clik="go" padding="wide"/>',
    '    <label id="c" text="${var.nope}" bind-color="data.tickr"/>',
    '    <label id="d" background="theme.primry">fine</label>',
    '  </layout>',
    '</nemo>',
  ].join('\n');

  it('reports every problem in one pass, each at its place and with a hint', async () => {
    const { diagnostics } = await build(faulty);
    expect(
      diagnostics.map(({ line, column, severity, code, hint }) => [
        `${line}:${column}`,
        severity,
        code,
        hint,
      ]),
    ).toEqual([
      ['2:62', 'warning', 'unknown-type', 'did you mean `http`?'],
      ['2:74', 'warning', 'missing-property', undefined],
      ['4:5', 'error', 'unknown-component', 'did you mean `button`?'],
      ['5:5', 'warning', 'duplicate-id', expect.stringContaining('rename')],
      ['5:20', 'warning', 'unknown-property', 'did you mean `label`?'],
      ['5:30', 'warning', 'invalid-value', 'did you mean `primary`?'],
      ['5:47', 'warning', 'unknown-event', 'did you mean `on-click`?'],
      ['5:60', 'warning', 'invalid-value', undefined],
      ['6:27', 'error', 'unknown-variable', undefined],
      ['6:38', 'warning', 'unknown-source', 'did you mean `ticker`?'],
      ['7:19', 'warning', 'invalid-value', 'did you mean `theme.primary`?'],
    ]);
  });

  it('marks only the nodes at fault', async () => {
    const { nodes } = await build(faulty);
    expect(nodes.filter(({ error }) => error).map(({ type }) => type)).toEqual(['buton', 'label']);
    expect(nodes.map(({ id }) => id)).toContain('inner');
  });

  it('prints with an excerpt and a caret', async () => {
    const { diagnostics } = await build('<layout>\n\t<label txt="a"/>\n</layout>');
    expect(formatDiagnostic(diagnostics[0]!).split('\n')).toEqual([
      'app.xml:2:9: warning unknown-property: `label` has no property `txt`.',
      '    <label txt="a"/>',
      '           ^',
      '  hint: did you mean `text`?',
    ]);
  });

  it('draws the children of a leaf after it', async () => {
    const { spec, codes } = await build(layout('<label id="a"><button id="b"/></label>'));
    expect([spec.root!.children!.map(({ id }) => id), codes]).toEqual([
      ['a', 'b'],
      ['unexpected-child'],
    ]);
  });
});

describe('includes', () => {
  it('merge by name, relative to the including file and in any dialect', async () => {
    const { spec, ids, node } = await clean(
      `<nemo><variable name="a" type="string" default="1"/><app title="One"><window width="5"/></app>
        <layout><label id="x" text="old"/><label id="y" text="\${var.a}"/></layout><include href="parts/p.xml"/></nemo>`,
      {
        'parts/p.xml':
          '<include src="../common/q.hcl"/><app><window height="6"/></app><layout><label id="x" text="new"/><label id="z"/></layout>',
        'common/q.hcl': 'variable "a" { default = 2 }',
      },
    );
    expect([ids, node('x').props.text, node('y').props.text]).toEqual([
      ['x', 'y', 'z'],
      'new',
      '2',
    ]);
    expect([spec.app, spec.window, node('x').at?.file]).toEqual([
      { title: 'One' },
      { width: 5, height: 6 },
      'parts/p.xml',
    ]);
  });

  it.each([
    ['app.xml', '<layout><label id="own"/></layout><include href="b.nemo"/>', ['own', 'b']],
    ['app.nemo', '<include href="a.hcl"/><template><label id="own"/></template>', ['a', 'own']],
    [
      'app.nemo',
      '<template name="app"><label id="own"/></template><include href="b.nemo"/>',
      ['own', 'b'],
    ],
  ])("merge a .nemo file's app as a layout: %s with %s", async (file, text, expected) => {
    const files = {
      'a.hcl': 'component "a" {}',
      'b.nemo':
        '<template name="app"><tag id="b"/></template><template name="card"><tag/></template>',
    };
    expect((await clean(text, files, { file })).ids).toEqual(expected);
  });

  it('count components with no id once for the app', async () => {
    const { ids } = await clean(layout('<label/><label id="12"/>', '<include href="b.xml"/>'), {
      'b.xml': layout('<tag/>'),
    });
    expect(ids).toEqual(['__anon_1', '__anon_2', '12']);
  });

  it('cost only themselves when missing or circular', async () => {
    const { codes, ids } = await build(
      layout('<label id="a"/>', '<include href="gone.xml"/><include href="./app.xml"/>'),
    );
    expect([codes, ids]).toEqual([['missing-file', 'include-cycle'], ['a']]);
  });
});

describe('plugins', () => {
  const app = layout(
    '<dial id="a" level="007"/><panel id="b" template="pid"><vars ns="left"/></panel>',
    `<app plugins='["p"]'/>`,
  );
  const loadPlugins = async () => ({
    components: { dial: { tag: 'x-dial', properties: { level: 'text' as const } } },
    templates: [
      {
        file: 'p.xml',
        text: '<template name="pid"><panel><label id="out" bind-text="data.${ns}.out"/></panel></template>',
      },
    ],
  });

  it('supply components and templates', async () => {
    const { node } = await clean(app, {}, { loadPlugins });
    expect([node('a').props, node('b_out').bindings]).toMatchObject([
      { level: '007' },
      [{ source: 'data.left.out' }],
    ]);
  });

  it('can supply them later, to a spec that was compiled without them', async () => {
    const first = await build(app);
    expect(first.codes).toEqual(['needs-plugin', 'needs-plugin']);
    const { node } = await clean(
      JSON.stringify({ ...first.spec, diagnostics: first.diagnostics }),
      {},
      { loadPlugins },
    );
    expect([node('a').props, node('b_out').bindings]).toMatchObject([
      { level: '007' },
      [{ source: 'data.left.out' }],
    ]);
  });
});
