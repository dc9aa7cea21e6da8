import { expect } from 'chai';
import { press, type } from '../../../components/src/testing/index.js';
import { frame, layout, mount, recordActions, until } from '../testing/mount.js';

describe('bindings', () => {
  it('keep the written value until the path has one, and show an object as JSON', async () => {
    const app = await mount(
      layout(
        '<label id="a" text="wait" bind-text="data.x.y"/><text id="b" bind-content="data.x"/><progress id="c" bind-value="data.x"/>',
      ),
    );
    app.setData('x', {});
    await frame();
    expect(app.component('a').text).to.equal('wait');
    app.setData('x.y', '<b>1</b>');
    await frame();
    expect([
      app.component('a').shadowRoot.textContent,
      app.component('b').content,
      app.component('c').value,
    ]).to.eql(['<b>1</b>', '{"y":"<b>1</b>"}', 0]);
  });

  for (const [transform, value, expected] of [
    ['payload.heat', { payload: { heat: 21.5 } }, '21.5'],
    ['value', { value: 3 }, '3'],
    ['rows[1]', { rows: [1, 2] }, '2'],
    ['Load: value%', '$& 9', 'Load: $& 9%'],
    ['missing', { a: 1 }, '{"a":1}'],
    ["== 'on'", 'on', 'true'],
    ['!= 3', 3, 'false'],
  ] as const) {
    it(`apply the transform ${transform}`, async () => {
      const app = await mount(
        layout(
          `<label id="a"><binding source="data.x" target="text" transform="${transform}"/></label>`,
        ),
      );
      app.setData('x', value);
      await frame();
      expect(app.component('a').text).to.equal(expected);
    });
  }

  it('take only the first value when one-time', async () => {
    const app = await mount(
      layout('<label id="a"><binding source="data.x" target="text" mode="one_time"/></label>'),
    );
    for (const value of ['first', 'second']) {
      app.setData('x', value);
      await frame();
    }
    expect(app.component('a').text).to.equal('first');
  });

  it('write back when two-way, before the handler runs, and only on what the user does', async () => {
    const two = (source: string, target: string) =>
      `<binding source="${source}" target="${target}" mode="two_way"/>`;
    const app = await mount(
      layout(`<input id="i">${two('data.form.name', 'value')}</input><switch id="s" on-change="h">${two('data.on', 'checked')}</switch>
        <slider id="n">${two('data.n', 'value')}</slider><input id="one" bind-value="data.form.name"/>`),
    );
    expect(app.getData('form')).to.equal(undefined);
    let seen: unknown;
    app.addEventListener('nemo-action', () => (seen = app.getData('on')));
    for (const [id, key] of [
      ['i', 'a'],
      ['s', 'Space'],
      ['n', 'ArrowRight'],
    ]) {
      app.component(id!).focus();
      await press(key!);
    }
    await frame();
    expect([app.getData('form.name'), seen, app.getData('n'), app.component('one').value]).to.eql([
      'a',
      true,
      1,
      'a',
    ]);
    app.setData('form.name', '');
    await frame();
    expect(app.component('i').value).to.equal('');
  });

  it('follow every input of an expression', async () => {
    const app = await mount(
      layout(
        '<label id="a" n:if="data.n > 2 and not data.mute" text="${upper(data.who)}: ${data.n * 2}"/><label id="b" n:if="data.flag"/>',
      ),
    );
    const state = async (values: object) => {
      for (const [path, value] of Object.entries(values)) app.setData(path, value);
      await frame();
      return [
        app.component('a').checkVisibility(),
        app.component('a').text,
        app.component('b').checkVisibility(),
      ];
    };
    expect(await state({})).to.eql([false, '', true]);
    expect(await state({ n: 3, who: 'x', flag: false })).to.eql([true, 'X: 6', false]);
    expect(await state({ mute: true, flag: true })).to.eql([false, 'X: 6', true]);
  });

  it("give a data element its source's status, and retry from it", async () => {
    let calls = 0;
    const fetch = async () =>
      ++calls === 1 ? new Response('', { status: 503 }) : Response.json([{ a: 1 }]);
    const app = await mount(
      layout(
        '<table id="t" bind-data="data.s"/>',
        '<data><source name="s" type="http" method="POST" url="/rows"/></data>',
      ),
      { fetch },
    );
    await until(() => app.component('t').status?.state === 'failed');
    app.component('t').dispatchEvent(new Event('nemo-retry'));
    await until(() => app.component('t').status.state === 'live');
    expect([app.component('t').data, app.diagnostics]).to.eql([[{ a: 1 }], []]);
  });
});

describe('a live loop', () => {
  const config = layout(`<label id="first"/>
    <stack id="row" n:for="row in data.rows" n:key="row.id">
      <input id="name"><binding source="row.name" target="value" mode="two_way"/></input>
      <button id="tag" n:for="i, tag in row.tags" n:if="tag != 'hidden'" label="\${row.id}/\${i}/\${tag}" on-click="pick"/>
    </stack><label id="last"/>`);
  const order = (app) => [...app.component('first').parentElement.children].map(({ id }) => id);

  it('keeps each copy by key as the list changes', async () => {
    const app = await mount(config);
    app.setData('rows', [{ id: 'a' }, { id: 'b', name: 'B' }]);
    await frame();
    const kept = app.component('row_b_name');
    kept.focus();
    app.setData('rows', [{ id: 'c' }, { id: 'b', name: 'Bee' }, { id: 'c' }]);
    await frame();
    expect(order(app)).to.eql(['first', 'row_c', 'row_b', 'row_c_2', 'last']);
    expect([
      app.component('row_b_name') === kept,
      kept.value,
      app.shadowRoot!.activeElement === kept,
      app.component('row_a'),
    ]).to.eql([true, 'Bee', true, null]);
    app.setData('rows', 'no list');
    await frame();
    expect(order(app)).to.eql(['first', 'last']);
  });

  it('nests, with handlers, conditions and two-way bindings on the copies', async () => {
    const app = await mount(config);
    const actions = recordActions(app);
    app.setData('rows', [{ id: 'a', tags: ['hidden', 'red'] }]);
    await frame();
    app.component('row_a_tag_1').click();
    app.component('row_a_name').focus();
    await type('x');
    expect([
      app.component('row_a_tag_1').label,
      app.component('row_a_tag_0').checkVisibility(),
    ]).to.eql(['a/1/red', false]);
    expect([actions, app.getData('rows.0.name')]).to.eql([[['pick', 'row_a_tag_1', 'click']], 'x']);
  });

  it('keeps its copies through a change of the config', async () => {
    const app = await mount(config);
    app.setData('rows', [{ id: 'a', tags: ['red'] }]);
    await frame();
    const kept = app.component('row_a_tag_0');
    app.config = config.replace('on-click', 'variant="danger" on-click');
    await app.ready;
    expect([app.component('row_a_tag_0') === kept, kept.variant]).to.eql([true, 'danger']);
  });
});

describe('what is not showing', () => {
  it('has no element until first shown, and then has what was bound meanwhile', async () => {
    const app = await mount(
      layout(
        '<tabs id="t"><tab-item label="A"><label id="a"/></tab-item><tab-item label="B"><label id="b" bind-text="data.x"/></tab-item></tabs>',
      ),
    );
    app.setData('x', 'early');
    await frame();
    expect([app.component('a').isConnected, app.component('b')]).to.eql([true, null]);
    app.component('t').activeTab = 1;
    await until(() => app.component('b'));
    expect(app.component('b').text).to.equal('early');
  });

  it("includes routes, whose router publishes its place and leaves an embedded app's URL alone", async () => {
    const app = await mount(
      layout(
        '<router id="r"><route path="/" on-leave="bye"/><route path="/host/:name" on-enter="hi"><label id="a" bind-text="data.route.r.params.name"/></route></router>',
      ),
    );
    const actions = recordActions(app);
    app.component('r').navigate('/host/db1');
    await until(() => app.component('a')?.text === 'db1');
    expect([actions, location.hash]).to.eql([
      [
        ['bye', 'r', 'leave'],
        ['hi', 'r', 'enter'],
      ],
      '',
    ]);
  });
});
