import { describe, expect, it } from 'vitest';
import { build, clean, layout } from '../testing/helpers.js';
import { toHcl, toJson, toXml } from '../write/index.js';

const XML = `<nemo>
  <settings file="team.json">
    <setting name="code" type="text" default="007" />
    <category name="Table">
      <setting name="table.rows" type="integer" default="20" min="5" title="Rows" />
      <setting name="unit" default="1"><option value="1">One</option><option value="2" /></setting>
      <setting name="tags" type="list" default="a, b" scope="project" />
      <setting name="limit" type="number" default="\${null}" />
    </category>
    <setting name="dense" default="true" />
  </settings>
  <layout><label id="rows" text="\${settings.table.rows}" /></layout>
</nemo>`;

const HCL = `settings {
  file = "team.json"
  setting "code" { default = "007" }
  category "Table" {
    setting "table.rows" {
      type    = integer
      default = 20
      min     = 5
      title   = "Rows"
    }
    setting "unit" {
      default = "1"
      option "1" { label = "One" }
      option "2" {}
    }
    setting "tags" {
      default = ["a", "b"]
      scope   = "project"
    }
    setting "limit" {
      type    = number
      default = null
    }
  }
  setting "dense" { default = true }
}
layout {
  component "rows" {
    type = "label"
    text = settings.table.rows
  }
}`;

const plain = (spec) => JSON.parse(toJson(spec));
const declaring = (settings: string) => `<settings>${settings}</settings>`;

describe('`settings`', () => {
  it('reads each default by its type, alike in XML and HCL', async () => {
    const { spec, node } = await clean(XML);
    const category = 'Table';
    expect(spec.settings!.schema).toEqual([
      { name: 'code', type: 'text', default: '007' },
      { name: 'table.rows', type: 'integer', default: 20, min: 5, title: 'Rows', category },
      {
        name: 'unit',
        type: 'choice',
        default: '1',
        options: [{ value: '1', label: 'One' }, { value: '2' }],
        category,
      },
      { name: 'tags', type: 'list', default: ['a', 'b'], scope: 'project', category },
      { name: 'limit', type: 'number', default: null, category },
      { name: 'dense', type: 'boolean', default: true },
    ]);
    expect(node('rows').bindings).toMatchObject([{ source: 'settings.table.rows' }]);
    expect(plain((await clean(HCL)).spec)).toEqual(plain(spec));
  });

  it.each([toXml, toHcl, toJson])('comes back the same from %o', async (write) => {
    const { spec } = await clean(XML);
    expect(plain((await clean(write(spec))).spec)).toEqual(plain(spec));
  });

  it('locates each faulty declaration, and keeps the others', async () => {
    const { spec, found } = await build(
      declaring(`
<setting name="a" type="numbr" />
<setting name="b" type="integer" default="1.5" />
<setting name="c" /><setting name="c.d" />
<seting name="e" />`),
    );
    expect(found).toEqual([
      '2:19 invalid-setting',
      '3:1 invalid-setting',
      '4:21 invalid-setting',
      '5:1 unknown-element',
    ]);
    expect(spec.settings!.schema).toEqual([{ name: 'c', type: 'text' }]);
  });

  it('warns of a path that is no setting', async () => {
    const { diagnostics } = await build(XML.replace('settings.table.rows', 'settings.table.row'));
    expect(diagnostics).toMatchObject([
      { code: 'unknown-setting', line: 12, hint: 'did you mean `table.rows`?' },
    ]);
  });

  it('leaves the name to the data and the scripts of an app that declares none', async () => {
    const { spec, node } = await build(
      layout('<label id="a" bind-text="settings.x" />', '<settings x="1" />'),
    );
    expect(node('a').bindings).toMatchObject([{ source: 'data.settings.x' }]);
    expect(spec.extras).toEqual({ settings: { x: 1 } });
  });
});

describe('a password', () => {
  const token = declaring('<setting name="api.token" type="password" />');

  it.each([
    '<source name="s" type="http" url="/a?key=${settings.api.token}" />',
    '<source name="s" type="http" url="/a?key=${jsonencode(settings)}" />',
    '<source name="s" type="command" command="ls" args="${[settings.api.token]}" />',
    '<layout><image src="/a/${settings.api.token}" /></layout>',
    '<layout><markdown bind-content="settings.api" /></layout>',
  ])('is refused in %s', async (use) => {
    const { spec, nodes, codes } = await build(token + use);
    expect(codes).toEqual(['password-in-url']);
    expect([...spec.sources, ...nodes.flatMap(({ bindings }) => bindings ?? [])]).toEqual([]);
  });

  it('may go in a header', async () => {
    const header = '<header name="authorization" value="Bearer ${settings.api.token}" />';
    const { spec } = await clean(
      `${token}<source name="s" type="http" url="/a">${header}</source>`,
    );
    expect(spec.sources).toHaveLength(1);
  });
});
