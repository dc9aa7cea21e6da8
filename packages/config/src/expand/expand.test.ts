import { describe, expect, it } from 'vitest';
import { build, clean, layout } from '../testing/helpers.js';
import { printExpression } from '../write/expression.js';

const templates = (inside: string) => `<templates>${inside}</templates>`;
const childIds = (node) => node.children?.map(({ id }) => id);

describe('variables', () => {
  const textOf = async (expression: string, options = {}) => {
    const variables = `<variable name="n" default="3"/><variable name="zero" default="0"/><variable name="code" default="007"/>
      <variable name="on" type="bool" default="false"/><variable name="list" default='[{"a": "x"}]'/><variable name="twice" default="\${var.n * 2}"/>`;
    return (
      await clean(layout(`<label id="a" text="${expression}"/>`, variables), {}, options)
    ).node('a').props.text;
  };

  it.each([
    ['${var.n} of ${var.twice}', '3 of 6'],
    ['${var.code}', '007'],
    ['$${var.n}', '$3'],
    ["${var.on ? 'yes' : 'no'}", 'no'],
    ["${var.zero ? 'yes' : 'no'}", 'yes'],
    ['${var.n >= 3 and not var.on}', 'true'],
    ["${upper(trim(' a, b '))}", 'A, B'],
    ["${coalesce(env.NONE, env('NONE'), length(var.list))}", '1'],
    ['${var.list.0.a}', 'x'],
    ['open ${ stays', 'open ${ stays'],
  ])('%s is %s', async (expression, text) => expect(await textOf(expression)).toBe(text));

  it("take the caller's values, read by their declared type", async () => {
    expect(
      await textOf("${var.on ? env.USER : ''} ${var.n + 1} ${var.extra}", {
        vars: { on: 'true', n: '9', extra: 'e' },
        env: { USER: 'u' },
      }),
    ).toBe('u 10 e');
  });

  it('keep their type when alone, and cannot break the JSON around them', async () => {
    const { node } = await clean(
      layout(
        `<select id="a" options='["\${var.q}"]' width="\${var.w}"/>`,
        `<variable name="q" default='say "hi"'/><variable name="w" default="40"/>`,
      ),
    );
    expect(node('a').props).toEqual({ options: ['say "hi"'], width: 40 });
  });

  it('warn once when they refer to themselves, and leave the property unset', async () => {
    const { diagnostics, node } = await build(
      layout(
        '<label id="a" width="${var.w}"/><label width="${var.w}"/>',
        '<variable name="w" type="int" default="${var.w}"/>',
      ),
    );
    expect([diagnostics.map(({ severity, code }) => [severity, code]), node('a').props]).toEqual([
      [['warning', 'variable-cycle']],
      {},
    ]);
  });
});

describe('templates', () => {
  it('give properties, handlers and bindings that the instance overrides', async () => {
    const { node } = await clean(
      layout(
        '<panel id="a" template="t" label="Mine"><binding source="data.b" target="disabled"/></panel>',
        templates(
          '<template name="t"><button id="gone" label="Default" size="sm" on-click="go" bind-disabled="data.a"/></template>',
        ),
      ),
    );
    expect(node('a')).toMatchObject({
      type: 'button',
      props: { label: 'Mine', size: 'sm' },
      handlers: { click: 'go' },
      bindings: [{ source: 'data.b' }],
    });
  });

  it('may be a bag of properties', async () => {
    const { node } = await clean(
      layout('<label id="a" template="big"/>', '<template name="big" size="xl"/>'),
    );
    expect(node('a')).toMatchObject({ type: 'label', props: { size: 'xl' } });
  });

  it('scope their own ids, and put children in the slot that they name', async () => {
    const card =
      '<template name="card"><panel><stack id="top" slot="head"/><stack id="body"><slot/><label id="first"/></stack></panel></template>';
    const { node, codes } = await build(
      layout(
        '<panel id="c" template="card"><label id="x"/><label id="y" slot="head"/><label slot="foot"/></panel>',
        templates(card),
      ),
    );
    expect([childIds(node('c_top')), childIds(node('c_body')), node('y').slot, codes]).toEqual([
      ['y'],
      ['c_first', 'x'],
      undefined,
      ['unknown-slot'],
    ]);
  });

  it('build on each other, and pass a slot through a nested instance', async () => {
    const all = `<template name="base"><panel padding="1"><stack id="in" slot="true"/></panel></template>
      <template name="wide"><panel template="base" width="9"/></template>
      <template name="outer"><stack><panel id="box" template="base"><slot/></panel></stack></template>`;
    const { node } = await clean(
      layout(
        '<panel id="a" template="wide"><label id="x"/></panel><stack id="b" template="outer"><label id="y"/></stack>',
        templates(all),
      ),
    );
    expect([node('a').props, childIds(node('a_in')), childIds(node('b_box_in'))]).toEqual([
      { padding: 1, width: 9 },
      ['x'],
      ['y'],
    ]);
  });

  it('fill vars in every string, and keep unnamed instances apart', async () => {
    const gauge =
      '<template name="g"><panel><label id="v" text="${zone}!" bind-color="data.${zone}.tone"/></panel></template>';
    const { nodes } = await clean(
      layout(
        '<panel template="g"><vars zone="a"/></panel><panel template="g"><vars zone="b"/></panel>',
        templates(gauge),
      ),
    );
    expect(nodes.filter(({ type }) => type === 'label')).toMatchObject([
      { props: { text: 'a!' }, bindings: [{ source: 'data.a.tone' }] },
      { props: { text: 'b!' }, bindings: [{ source: 'data.b.tone' }] },
    ]);
  });

  it('report a cycle or an unknown name at the instance alone', async () => {
    const { codes, node } = await build(
      layout(
        '<panel id="a" template="t"/><panel id="b" template="u"/><label id="c"/>',
        templates('<template name="t"><panel template="t"/></template>'),
      ),
    );
    expect(codes).toEqual(['template-cycle', 'unknown-template']);
    expect(['a', 'b', 'c'].map((id) => node(id).error?.code)).toEqual([
      'template-cycle',
      'unknown-template',
      undefined,
    ]);
  });
});

describe('directives', () => {
  it('copy an element for each item of a fixed list, at any depth', async () => {
    const { ids, node } = await clean(
      layout(`<stack id="row" n:for="r in [{'k': 'a', 'cells': [1, 2]}, {'k': 'b', 'cells': []}]" n:key="r.k">
        <button id="cell" n:for="c in r.cells" label="\${r.k}\${c}\${r.missing}" on-click="pick"/></stack>`),
    );
    expect(ids).toEqual(['row_a', 'row_a_cell_0', 'row_a_cell_1', 'row_b']);
    expect(node('row_a_cell_1')).toMatchObject({
      props: { label: 'a2' },
      handlers: { click: 'pick' },
    });
  });

  it('leave a loop over live data for the runtime', async () => {
    const xml = await clean(
      layout('<label id="a" n:for="row in data.rows" key="row.id" text="${row.name}"/>'),
    );
    const hcl = await clean(
      'component "a" {\n type = "label"\n n_for = "row in data.rows"\n n_key = "row.id"\n text = row.name\n}',
    );
    for (const { repeat, bindings } of [xml.node('a'), hcl.node('a')]) {
      expect([repeat!.item, printExpression(repeat!.list), printExpression(repeat!.key!)]).toEqual([
        'row',
        'data.rows',
        'row.id',
      ]);
      expect(bindings).toMatchObject([{ target: 'text', source: 'row.name' }]);
    }
  });

  it.each([
    ['n:if="data.on"', 'data.on'],
    ['n:if="data.mode == dark"', 'data.mode == "dark"'],
    ['visible="data.n > var.max or not data.ok"', '(data.n > 5) || (!data.ok)'],
    ['visible="${data.n != 0}"', 'data.n != 0'],
    ['n:if="data.a" visible="data.b"', 'data.a && data.b'],
  ])('bind `visible` for %s', async (attribute, expected) => {
    const { node } = await clean(
      layout(`<label id="a" ${attribute}/>`, '<variable name="max" default="5"/>'),
    );
    const [binding] = node('a').bindings as any[];
    expect([binding.target, binding.source ?? printExpression(binding.expression)]).toEqual([
      'visible',
      expected,
    ]);
  });

  it('refuse what they cannot follow', async () => {
    const { codes } = await build(
      layout(
        '<label n:for="x of y"/><label n:for="x in 3"/><label n:if="data.a >"/><label text="${nope(data.a)}"/>',
      ),
    );
    expect(codes).toEqual(['syntax', 'wrong-type', 'syntax', 'unknown-function']);
  });
});
