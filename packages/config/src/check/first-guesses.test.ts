import { describe, expect, test } from 'vitest';
import { build, clean } from '../testing/helpers.js';

const SOURCES = `
  <source name="air" type="mqtt" topics="air" history="9"/>
  <source name="beds" type="mqtt" topics="beds/+" key="topic"/>
  <source name="jobs" type="nats" url="nats://127.0.0.1" subjects="jobs"/>
  <source name="tides" type="file" path="Tides.CSV"/>
  <source name="rows" type="file" path="rows.csv" format="csv"/>`;

const hintsOf = async (inside: string) =>
  (await build(`<data>${SOURCES}</data>${inside}`)).diagnostics.map(({ hint }) => hint);

describe('a binding that could only stay empty', () => {
  test.each([
    ['<stat bind-value="data.air.heat"/>', 'did you mean `data.air.payload.heat`?'],
    ['<label text="${round(data.jobs.a.b)} left"/>', 'did you mean `data.jobs.payload.a.b`?'],
    ['<label text="a" n:if="data.air.heat > 3"/>', 'did you mean `data.air.payload.heat`?'],
    [
      '<line-chart bind-data="data.air"/>',
      'give the source `key="topic"`, or `history="100"` and bind `history.air`',
    ],
    ['<table data="${data.tides}"/>', 'give the source `format="csv"`'],
    ['<label bind-text="data.tides.0.hour"/>', 'give the source `format="csv"`'],
    ['<label text="${data.tidse.a + 1}"/>', 'did you mean `tides`?'],
  ])('is told how to mend it: %s', async (inside, hint) => {
    expect(await hintsOf(inside)).toEqual([hint]);
  });

  test('is not suspected where the source can fill it', async () => {
    const hints = await hintsOf(`
      <label text="\${data.air.payload.heat} on \${data.air.topic}, \${data.jobs.subject}"/>
      <label text="\${data.beds[0].crop} \${history.air[0].heat} \${status.air.state}"/>
      <table bind-data="data.beds"/><table bind-data="data.rows"/><logs bind-data="data.tides"/>
      <detail bind-data="data.air"/>
      <table><binding source="data.air" target="data" transform="payload"/></table>`);
    expect(hints).toEqual([]);
  });
});

describe('a name from another library', () => {
  test.each([
    ['<tabs><tab label="A"/></tabs>', 'did you mean `tab-item`?'],
    ['<stack><card/></stack>', 'did you mean `panel`?'],
    ['<select default="a"/>', 'did you mean `default-value`?'],
    ['<stat warning="3"/>', 'did you mean `warning-at`?'],
    ['<alert type="warning"/>', 'write `variant="warning"`'],
    ['<button type="primary" label="Go"/>', 'write `variant="primary"`'],
  ])('leads to ours: %s', async (inside, hint) => {
    expect(await hintsOf(inside)).toEqual([hint]);
  });

  test.each([
    ['<switch id="a" on-value="ON"/>', 'on-value', '`payload-on`'],
    ['<checkbox id="a" false-value="0"/>', 'false-value', '`payload-off`'],
    ['<toggle id="a" onLabel="Yes"/>', 'onLabel', 'label="${'],
    ['<form><field id="a" type="checkbox" on-text="Yes"/></form>', 'on-text', 'label="${'],
    ['component "a" {\n type = "switch"\n on_color = "red"\n}', 'on-color', 'theme'],
  ])('is not taken for an event when it names a state: %s', async (text, name, hint) => {
    const { diagnostics, node } = await build(text);
    expect(diagnostics).toMatchObject([
      {
        message: expect.stringContaining(`no property \`${name}\``),
        hint: expect.stringContaining(hint),
      },
    ]);
    expect(node('a').handlers).toBeUndefined();
  });

  test('costs an alert only its look', async () => {
    const { node } = await build('<alert id="a" type="warning" message="Hot"/>');
    expect(node('a')).toMatchObject({ type: 'alert', props: { message: 'Hot' } });
  });
});

test.each(['detail', 'line-chart', 'data-view', 'logs'])(
  '`%s` takes a `source` as a table does',
  async (type) => {
    const { spec, node } = await clean(`<${type} id="a" source="/api/a" refresh="1m"/>`);
    expect(spec.sources).toMatchObject([
      { name: 'a_rows', options: { url: '/api/a', interval: 60 } },
    ]);
    expect(node('a').bindings).toMatchObject([{ target: 'data', source: 'data.a_rows' }]);
  },
);

test.each([
  ['options="low, high"', 'low'],
  [`options='[{"value": "l", "label": "Low"}]'`, 'l'],
  ['options="low, high" placeholder="Choose"', undefined],
  ['options="${data.levels}"', undefined],
])('a select field with %s starts at %s', async (attributes, first) => {
  const { node } = await clean(`<form><field id="a" type="select" ${attributes}/></form>`);
  expect(node('a').props.default_value).toBe(first);
});
