import { describe, expect, it } from 'vitest';
import { build, clean } from '../testing/helpers.js';

const files = {
  'ui/info-tile.nemo': `<!-- Has a <script> and a <style>, and says \${nothing}. -->
    <props><prop name="title" required="true"/><prop name="step-size" type="int" default="2"/></props>
    <template name="info-tile">
      <panel>
        <label id="head" text="\${title}" margin="1"/>
        <stack id="tools"><slot name="tools"/></stack>
        <stack id="body"><slot/></stack>
        <plus-button id="more" on-click="grow" amount="\${step_size + 1}"/>
      </panel>
    </template>
    <style>
      /* The first rule wins. */
      label { padding: 4px; margin: 9 } label { padding: 8px }
      #head, #body { background-color: theme.muted; }
      panel { border-radius: lg; width: 100 }
    </style>
    <script>fn grow(id, data) { if 1 < 2 && true { "&lt;" } }</script>`,
  'ui/plus-button.nemo': '<template><button label="+${amount}"/></template>',
};
const entry = (imports: string) => `${imports}
  <template name="app"><stack id="root" direction="horizontal">
    <info-tile id="t" title="Load" width="200"><label id="x" on-click="mine"/><label id="y" slot="tools"/></info-tile>
  </stack></template>`;
const list = async (folder: string) =>
  Object.keys(files)
    .filter((path) => path.startsWith(folder))
    .map((path) => path.slice(3));

describe('.nemo files', () => {
  it.each([
    [
      'imports',
      '<imports><import src="ui/info-tile.nemo"/><import href="./ui/plus-button.nemo"/></imports>',
      {},
    ],
    ['a listed folder', '<components dir="./ui"/>', { list }],
    ['a folder on a static host', '<components dir="./ui/"/>', {}],
  ])('find components through %s', async (_name, imports, options) => {
    const { ids, node, spec } = await clean(entry(imports), files, {
      file: 'app.nemo',
      ...options,
    });
    expect(ids).toEqual(['root', 't', 't_head', 't_tools', 'y', 't_body', 'x', 't_more']);
    expect(node('root').props).toEqual({ direction: 'horizontal' });
    expect(node('t')).toMatchObject({ type: 'panel', props: { width: 200, rounded: 'lg' } });
    expect(node('t_head').props).toEqual({
      text: 'Load',
      padding: 4,
      margin: 1,
      background: 'theme.muted',
    });
    expect(node('t_more')).toMatchObject({
      type: 'button',
      props: { label: '+3' },
      handlers: { click: 'sfc:info_tile::grow' },
    });
    expect([node('x').props, node('x').handlers]).toEqual([{}, { click: 'mine' }]);
    expect(spec.scripts.inline).toMatchObject([
      {
        name: 'sfc:info_tile',
        text: expect.stringContaining('1 < 2 && true { "&lt;" }'),
        at: { file: 'ui/info-tile.nemo' },
      },
    ]);
  });

  it('take another tag from `as`, and live values as props', async () => {
    const { nodes } = await clean(
      '<import src="ui/plus-button.nemo" as="step"/><layout><step n:for="r in data.rows" amount="${r.n}"/></layout>',
      files,
    );
    expect(nodes[1]).toMatchObject({ type: 'button', repeat: { item: 'r' } });
    expect(nodes[1]!.bindings).toContainEqual(
      expect.objectContaining({
        target: 'label',
        expression: expect.objectContaining({ kind: 'template' }),
      }),
    );
  });

  it('report a bad component, a bad style and a mistyped tag', async () => {
    const broken = {
      'a.nemo': '<template><label/><label/></template>',
      'b.nemo':
        '<template name="card"><panel/></template><style>.x { padding: 1 } panel { colour: red }</style>',
    };
    const { diagnostics } = await build(
      '<import src="a.nemo"/><import src="b.nemo"/><import src="c.nemo"/><layout><crad/></layout>',
      broken,
    );
    expect(diagnostics.map(({ file, code }) => `${file} ${code}`).sort()).toEqual([
      'a.nemo invalid-component',
      'app.xml missing-file',
      'app.xml unknown-component',
      'b.nemo unknown-style',
      'b.nemo unknown-style',
    ]);
    expect(diagnostics.find(({ code }) => code === 'unknown-component')?.hint).toBe(
      'did you mean `card`?',
    );
  });
});
