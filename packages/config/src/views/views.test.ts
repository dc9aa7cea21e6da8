import { describe, expect, test } from 'vitest';
import { compile, nodesOf } from '../index.js';
import { toPrompt, writableCatalogue } from '../schema/index.js';
import { toHcl, toJson, toXml } from '../write/index.js';

const HCL = `
component "jobs" {
  type    = "table"
  source  = "/jobs"
  refresh = "1m"
  column "name" {}
}
component "add" {
  type     = "form"
  action   = "/jobs"
  method   = "put"
  encoding = "form"
  field "name" { required = "true" }
  field "size" {
    type     = "number"
    required = true
  }
  field "queue" {
    type = "select"
    option "slow" { value = "s" }
  }
}
component "row" {
  type = "button-group"
  button "purge" {
    action = "/purge"
    style  = "danger"
  }
  button "idle" {
    action = "#"
    style  = "default"
  }
}`;

const XML = `
<table id="jobs" source="/jobs" refresh="60"><column key="name"/></table>
<form id="add" action="/jobs" method="PUT" encoding="form">
  <field name="name" required="true"/>
  <field name="size" type="number" required="true"/>
  <field name="queue" type="select"><option value="s" label="slow"/></field>
</form>
<button-group id="row">
  <button id="purge" label="purge" action="/purge" style="danger"/>
  <button id="idle" label="idle"/>
</button-group>`;

async function stored(text) {
  const { spec, diagnostics } = await compile(text);
  expect(diagnostics).toEqual([]);
  return JSON.parse(toJson(spec!, {}));
}

describe('a view', () => {
  test('lowers to ordinary sources, sinks and controls', async () => {
    const spec = await stored(HCL);
    expect(spec.sources).toEqual([
      { name: 'jobs_rows', type: 'http', options: { url: '/jobs', interval: 60 } },
    ]);
    expect(spec.sinks.map(({ name, options }) => [name, options])).toEqual([
      ['add_action', { url: '/jobs', method: 'PUT', encoding: 'form' }],
      ['purge_action', { url: '/purge', encoding: 'none' }],
    ]);
    const [table, form, row] = spec.root.children;
    expect(table.bindings).toEqual([{ target: 'data', source: 'data.jobs_rows' }]);
    expect(form.children.map(({ type, props }) => [type, props])).toEqual([
      ['input', { name: 'name', label: 'name', type: 'text', required: true }],
      ['input', { name: 'size', label: 'size', type: 'number', required: true }],
      ['select', { name: 'queue', label: 'queue', default_value: 's' }],
    ]);
    expect(row.children.map(({ publish, props }) => [publish, props.variant])).toEqual([
      ['purge_action', 'danger'],
      [undefined, undefined],
    ]);
  });

  test('is the same in XML', async () => expect(await stored(XML)).toEqual(await stored(HCL)));

  test.each([toXml, toHcl, toJson])('survives conversion %#', async (write) => {
    const { spec } = await compile(HCL);
    expect(await stored(write(spec!, {}))).toEqual(await stored(HCL));
  });

  test('may name a declared source, and read live data in an address', async () => {
    const spec = await stored(
      '<source name="jobs" type="http" url="/j"/><table source="jobs"/><table source="/j/${data.id}"/><table source="/k"/>',
    );
    expect(spec.sources.map(({ name }) => name)).toEqual(['jobs', 'table_rows', 'table_rows_3']);
    expect(spec.sources[1].computed).toHaveProperty('url');
  });

  test.each([
    ['<form><field name="a" type="emial"/></form>', 'invalid-value', 'email'],
    ['<table source="/a" refresh="soon"/>', 'invalid-value', ''],
    ['<form><field/></form>', 'missing-property', ''],
    ['<button n:for="job in data.jobs" action="/j/${job.id}"/>', 'live-data', 'value'],
  ])('%s is reported', async (text, code, hint) => {
    const { diagnostics } = await compile(text);
    expect(diagnostics).toMatchObject([{ code, line: 1 }]);
    expect(diagnostics[0]!.hint ?? '').toContain(hint);
  });
});

test('the prompt names every component, and its example compiles cleanly', async () => {
  const catalogue = await writableCatalogue();
  const prompt = toPrompt(catalogue);
  for (const { tag } of Object.values(catalogue)) expect(prompt).toContain(`<${tag.slice(5)}>`);
  const { spec, diagnostics } = await compile(/```nemo\n([^]*?)```/.exec(prompt)![1]!);
  expect([diagnostics, nodesOf(spec!).length]).toEqual([[], 9]);
});
