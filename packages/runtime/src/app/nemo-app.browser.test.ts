import { expect } from 'chai';
import { press, type } from '../../../components/src/testing/index.js';
import { frame, layout, mount, recordActions, until } from '../testing/mount.js';

const text = (app: Element) => app.shadowRoot!.textContent!.replace(/\s+/g, ' ');
const blobUrl = (content: string) => URL.createObjectURL(new Blob([content]));

describe('<nemo-app>', () => {
  it('takes its config from `config`, `src` or a child script, and follows each', async () => {
    const app = await mount(undefined);
    expect([app.component('a'), app.diagnostics]).to.eql([null, []]);
    const script = Object.assign(document.createElement('script'), {
      type: 'text/nemo',
      textContent: '<label id="a">child</label>',
    });
    app.append(script);
    await app.ready;
    expect(app.component('a').text).to.equal('child');
    app.setAttribute('src', blobUrl('component "a" {\n type = "label"\n text = "url"\n}'));
    await app.ready;
    expect(app.component('a').text).to.equal('url');
    app.config = '<label id="a">text</label>';
    await app.ready;
    expect(app.component('a').shadowRoot.textContent).to.equal('text');
  });

  it('is ready only with the last of several configs, and says so once', async () => {
    const app = await mount('<label id="a">0</label>');
    let readied = 0;
    app.addEventListener('nemo-ready', () => readied++);
    app.src = blobUrl('<label id="a">1</label>');
    app.config = undefined;
    const early = app.ready;
    await Promise.resolve();
    app.config = '<label id="a">2</label>';
    await early;
    expect([app.component('a').text, readied]).to.eql(['2', 1]);
  });

  it('fills `vars` and `env` from objects or JSON attributes', async () => {
    const app = await mount('<label id="a" text="${var.x} ${env.Y}"/>', {
      vars: { x: 1 },
      env: { Y: 'y' },
    });
    expect(app.component('a').text).to.equal('1 y');
    app.setAttribute('vars', '{"x": 2}');
    app.setAttribute('env', '{oops');
    await app.ready;
    expect([app.component('a').text, app.diagnostics[0]!.code]).to.eql([
      '2 null',
      'invalid-attribute',
    ]);
  });

  it('shows a bad node in its place, with the rest around it', async () => {
    const errors: string[] = [];
    const listener = (event) => errors.push(event.detail.code);
    document.addEventListener('nemo-error', listener);
    const app = await mount(layout('<label id="a"/>\n<buton/>\n<label id="b"/>'));
    document.removeEventListener('nemo-error', listener);
    const placeholder = app.component('a').nextElementSibling;
    expect(placeholder.nextElementSibling).to.equal(app.component('b'));
    expect(placeholder.textContent)
      .to.contain('2:1')
      .and.contain('did you mean button?')
      .and.contain('<buton/>');
    expect(errors).to.eql(['unknown-component']);
  });

  it('unfolds the list of problems only for an error that is not shown in its place', async () => {
    const app = await mount(layout('<buton/>'));
    const list = () => app.shadowRoot!.querySelector<HTMLDetailsElement>('.problems details')!;
    expect(list().querySelector('summary')!.textContent).to.contain('1 error');
    expect(list().open).to.equal(false);
    app.config = '<!doctype html><html></html>';
    await app.ready;
    expect(list().open).to.equal(true);
  });

  it('keeps the running app under the error of a config that cannot be read', async () => {
    const app = await mount('<label id="a">fine</label>');
    app.config = '<!doctype html><html></html>';
    await app.ready;
    expect([app.component('a').text, app.diagnostics.map(({ code }) => code)]).to.eql([
      'fine',
      ['html-page'],
    ]);
    expect(text(app)).to.contain('This is an HTML page');
    app.config = '<label id="a">mended</label>';
    await app.ready;
    expect(text(app)).not.to.contain('HTML');
  });

  it('names a config that is not there, and welcomes one with no layout', async () => {
    expect(text(await mount(undefined, { src: '/no-such-app.xml' }))).to.contain(
      'Cannot read /no-such-app.xml: the server answered 404',
    );
    expect(text(await mount('<nemo/>'))).to.contain('Welcome');
  });

  it('keeps warnings off the page when `quiet`', async () => {
    const app = await mount('<label colour="red"/>');
    expect(text(app)).to.contain('1 warning');
    app.toggleAttribute('quiet');
    await app.ready;
    expect([text(app).includes('warning'), app.diagnostics.length]).to.eql([false, 1]);
  });

  it('fires `nemo-action` for every handler, with the data that Nemo gives', async () => {
    const app = await mount(
      layout(
        '<button id="b" on-click="press"/><checkbox id="c" on-click="tick" on-change="tools::flip"/><input id="i" on-change="enter"/><select id="s" on-change="pick" options="x, y"/>',
        '<app><window><header-bar><menu-item id="m" label="About" on-click="about"/></header-bar></window></app>',
      ),
    );
    const actions = recordActions(app);
    app.component('b').click();
    app.component('c').focus();
    await press('Space');
    app.component('i').focus();
    await type('07');
    await press('Enter');
    app.component('m').click();
    expect(actions).to.have.deep.members([
      ['press', 'b', 'click'],
      ['tick', 'c', 'true'],
      ['tools::flip', 'c', 'true'],
      ['enter', 'i', '07'],
      ['about', 'header-bar', 'click'],
    ]);
  });

  it('reads and writes the store with or without `data.`, also before it is ready', async () => {
    const app = document.createElement('nemo-app');
    app.setData('data.rows', [{ n: 1 }]);
    app.setData('status', 'mine');
    const heard: unknown[] = [];
    app.subscribe('rows[0].n', (value) => heard.push(value));
    app.setData('rows.0.n', 2);
    await frame();
    expect([app.getData('data.rows[0].n'), app.getData('data.status'), heard]).to.eql([
      2,
      'mine',
      [2],
    ]);
  });

  it('stops when it leaves the page, runs again when it is back, and survives a move', async () => {
    const app = await mount(
      layout(
        '<label id="a" bind-text="data.t.tick"/>',
        '<data><source name="t" type="timer" interval="10ms"/></data>',
      ),
    );
    await until(() => app.component('a').text > 2);
    const box = app.parentElement!;
    const before = app.getData('t.tick') as number;
    box.prepend(app);
    await app.ready;
    expect(app.getData('t.tick')).to.be.at.least(before);

    app.remove();
    await frame();
    const stopped = app.getData('t');
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(app.getData('t')).to.equal(stopped);
    box.append(app);
    await until(() => app.getData('t') !== stopped);
  });
});

describe('a changed config', () => {
  const before = layout(
    '<label id="a" text="old" size="xl" bind-color="data.c"/><input id="i" value="start"/><input placeholder="unnamed"/><button id="gone"/>',
  );

  it('forgets the value, history and status of a source that it no longer has', async () => {
    const timer = (name) => `<source name="${name}" type="timer" interval="60" history="5"/>`;
    const withTimers = (...names) =>
      layout('<label/>', `<data>${names.map(timer).join('')}</data>`);
    const app = await mount(withTimers('kept', 'gone'));
    const has = (name) =>
      ['data', 'history', 'status'].map((root) => app.getData(`${root}.${name}`) !== undefined);
    await until(() => [...has('kept'), ...has('gone')].every(Boolean));
    app.config = withTimers('kept');
    await app.ready;
    expect([has('kept'), has('gone')]).to.eql([
      [true, true, true],
      [false, false, false],
    ]);
  });

  it("does not pass off a source's old value as that of its new address", async () => {
    const withSource = (source) => layout('<label/>', `<data><source name="s" ${source}/></data>`);
    const app = await mount(withSource('type="timer" interval="60"'));
    await until(() => app.getData('s'));
    app.config = withSource('type="http" url="no-such-data.json"');
    await until(() => app.getData('status.s.error'));
    expect([app.getData('s'), app.getData('status.s.state')]).to.eql([undefined, 'failed']);
  });

  it('forgets a source that was removed while the element was out of the page', async () => {
    const app = await mount(layout('<label/>', '<data><source name="s" type="timer"/></data>'));
    await until(() => app.getData('s'));
    const box = app.parentElement!;
    app.remove();
    await frame();
    app.config = layout('<label/>');
    box.append(app);
    await until(() => app.getData('s') === undefined);
    expect(app.getData('status.s')).to.equal(undefined);
  });

  it("keeps a trusted source's value from a sandboxed config that declares the same", async () => {
    const url = new URL('/package.json', location.href).href;
    const source = `<data><source name="s" type="http" url="${url}"/></data>`;
    const app = await mount(layout('<label id="a" bind-text="data.s.name"/>', source));
    await until(() => app.component('a').text);
    app.sandbox = true;
    await until(() => app.getData('status.s.error'));
    expect([app.getData('s'), app.component('a').text]).to.eql([undefined, '']);
  });

  it('updates in place, and keeps data, focus and typed text', async () => {
    const app = await mount(before);
    app.setData('c', 'theme.danger');
    const [label, input] = [app.component('a'), app.component('i')];
    const unnamed = input.nextElementSibling;
    unnamed.value = 'typed too';
    input.focus();
    await press('End');
    await type(' typed');

    app.config = layout(
      '<input placeholder="new"/><input placeholder="unnamed"/><panel><input id="i" value="start" hint="h"/></panel><label id="a" text="new"/>',
    );
    await app.ready;
    expect([
      app.component('a') === label,
      app.component('i') === input,
      app.component('gone'),
    ]).to.eql([true, true, null]);
    expect([label.text, label.size, label.color, app.getData('c')]).to.eql([
      'new',
      undefined,
      undefined,
      'theme.danger',
    ]);
    expect([
      input.value,
      input.parentElement.localName,
      app.shadowRoot!.activeElement === input,
    ]).to.eql(['start typed', 'nemo-panel', true]);
    expect([...label.parentElement.children].map((child) => child.value ?? child.localName)).to.eql(
      ['', 'typed too', 'nemo-panel', 'nemo-label'],
    );
  });

  it('can swap a parent and its child', async () => {
    const app = await mount(layout('<panel id="a"><panel id="b"><label id="c"/></panel></panel>'));
    app.config = layout('<panel id="b"><panel id="a"><label id="c"/></panel></panel>');
    await app.ready;
    expect(
      ['a', 'b', 'c'].map((id) => [
        app.component(id).isConnected,
        app.component(id).parentElement.id,
      ]),
    ).to.eql([
      [true, 'b'],
      [true, '__layout_root__'],
      [true, 'a'],
    ]);
  });

  it('leaves an unchanged source running, and restarts a changed one', async () => {
    const config = (interval: string, note: string) =>
      layout(note, `<data><source name="t" type="timer" interval="${interval}"/></data>`);
    const app = await mount(config('10ms', ''));
    await until(() => (app.getData('t.tick') as number) > 3);
    app.config = `\n${config('10ms', '<label/>')}`;
    await app.ready;
    expect(app.getData('t.tick')).to.be.above(3);
    app.config = config('1h', '');
    await until(() => app.getData('t.tick') === 0);
  });
});
