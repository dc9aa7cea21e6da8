import { expect } from 'chai';
import { html } from 'lit';
import {
  click,
  expectAccessible,
  fixture,
  focused,
  part,
  press,
  record,
  settle,
  type,
  until,
} from '../testing/index.js';
import { all, texts } from '../testing/lists.js';
import './define.js';

const KEY = 'settings-test';
const SCHEMA = [
  { name: 'heading', type: 'text', title: 'Heading', default: 'Queues', required: true },
  { name: 'table.rows', type: 'integer', title: 'Rows', default: 20, min: 1 },
  { name: 'table.dense', type: 'boolean', title: 'Dense', default: false },
  { name: 'hidden', type: 'list', category: 'Filters', description: 'Rows to leave out' },
  { name: 'token', type: 'password', category: 'Access' },
];
const stored = () => localStorage.getItem(KEY);
const { getItem, setItem } = Storage.prototype;
const refuse = (name: string) => () => {
  throw new DOMException('Refused', name);
};

async function mount(variant = 'inline') {
  const editor: any = await fixture(
    html`<nemo-settings variant=${variant} storage-key=${KEY} .schema=${SCHEMA}></nemo-settings>`,
  );
  const inRow = (name: string, selector: string) =>
    all(editor, `[data-name="${name}"] ${selector}`)[0]!;
  return {
    editor,
    inRow,
    errorOf: (name: string) => (inRow(name, '.control > *') as any).error,
    notices: () => all(editor, 'nemo-alert').map((alert: any) => alert.message),
    button: (label: string) => all(editor, 'nemo-button').find((it: any) => it.label === label)!,
    async enter(name: string, text: string) {
      inRow(name, '.control > *').focus();
      await press('Control+a', 'Backspace');
      if (text) await type(text);
      // Going forwards could leave the page, to which Firefox does not give the focus back.
      await press('Shift+Tab');
    },
  };
}

describe('nemo-settings', () => {
  afterEach(() => {
    Object.assign(Storage.prototype, { getItem, setItem });
    localStorage.clear();
  });

  it('takes plain text as an option, and leaves out a choice whose options have no value', async () => {
    const schema = [
      { name: 'unit', type: 'choice', default: 'F', options: ['C', { value: 'F', label: '°F' }] },
      { name: 'size', type: 'choice', options: [{ label: 'Large' }] },
    ];
    const editor: any = await fixture(html`<nemo-settings .schema=${schema}></nemo-settings>`);
    expect(editor.values).to.deep.equal({ unit: 'F' });
    expect(all(editor, 'nemo-select').map((select: any) => select.options)).to.deep.equal([
      [{ value: 'C' }, { value: 'F', label: '°F' }],
    ]);
  });

  it('stores a change with its version, marks it, and resets it', async () => {
    const { editor, enter, inRow } = await mount();
    const changes = record(editor, 'change');
    expect(stored()).to.be.null;
    await enter('table.rows', '50');
    expect(JSON.parse(stored()!)).to.eql({ $version: 1, 'table.rows': 50 });
    expect(changes.map(({ detail }) => detail)).to.eql([
      {
        name: 'table.rows',
        layer: 'user',
        value: { heading: 'Queues', table: { rows: 50, dense: false } },
      },
    ]);
    expect(texts(editor, '[data-changed] .title')).to.eql(['Rows']);
    expect(texts(editor, '[part=source] [aria-hidden]')).to.eql(['Default', 'User', 'Default']);

    await click(inRow('table.rows', '[part=reset]'));
    expect([JSON.parse(stored()!), editor.values.table.rows]).to.eql([{ $version: 1 }, 20]);
    expect(inRow('table.rows', 'nemo-input').matches(':focus-within')).to.be.true;
  });

  it('takes an emptied number as null, which hides the default', async () => {
    await (await mount()).enter('table.rows', '');
    expect((await mount()).editor.values.table.rows).to.be.null;
  });

  for (const [name, text, error] of [
    ['table.rows', '0', 'This must be at least 1.'],
    ['table.rows', '1.5', 'This must be a whole number.'],
    ['table.rows', '1e', 'This must be a number.'],
    ['heading', '', 'This needs a value.'],
  ]) {
    it(`refuses "${text}" for ${name}`, async () => {
      const { enter, errorOf } = await mount();
      await enter(name, text);
      expect([errorOf(name), stored()]).to.eql([error, null]);
    });
  }

  it('searches every category', async () => {
    const { editor } = await mount();
    await press('Control+,');
    await type('ROWS');
    expect(texts(editor, 'h3, .title')).to.eql(['General', 'Rows', 'Filters', 'hidden']);
    await type('zz');
    expect(texts(editor, '.empty')).to.eql(['No setting matches.']);
    await expectAccessible(editor);
  });

  it('has one tab stop for the categories, and F6 between its regions', async () => {
    const { editor } = await mount();
    const region = () => all(editor, '.region:focus-within')[0]?.getAttribute('part');
    editor.focus();
    await press('F6', 'ArrowDown');
    expect([focused()!.textContent!.trim(), texts(editor, '.title')]).to.eql([
      'Filters',
      ['hidden'],
    ]);
    const visited = [];
    for (const key of ['Tab', 'F6', 'Shift+F6', 'Shift+Tab', 'Shift+Tab']) {
      await press(key);
      visited.push(region());
    }
    expect(visited).to.eql(['content', 'toolbar', 'content', 'categories', 'toolbar']);
  });

  it('opens on Ctrl+, and saves what was being typed when it closes', async () => {
    const { editor, inRow } = await mount('dialog');
    await press('Control+,');
    await until(() => part(editor, 'toolbar')?.matches(':focus-within'));
    inRow('heading', 'nemo-input').focus();
    await press('End');
    await type(' now');
    await press('Escape');
    expect([editor.open, editor.values.heading]).to.eql([false, 'Queues now']);
  });

  it('keeps a password out of storage', async () => {
    const { editor, enter } = await mount();
    await click(all(editor, '[role=tab]')[2]!);
    await enter('token', 'hunter2');
    expect([editor.values.token, stored()]).to.eql(['hunter2', null]);
    expect(editor.jsonSchema.properties.token).to.be.false;
  });

  it('mends the same text in its JSON view, and saves none that is invalid', async () => {
    localStorage.setItem(KEY, '{ "table.rows": 0 }');
    const { editor, button, notices } = await mount();
    expect(notices()[0]).to.contain('Line 1: `table.rows` must be at least 1.');
    await click(button('Show JSON'));
    const code: any = all(editor, 'nemo-code-editor')[0];
    const save = async (value: string) => {
      Object.assign(code, { value }).dispatchEvent(new Event('input'));
      await settle();
      await click(button('Save'));
    };
    await until(() => code.shadowRoot?.querySelector('.cm-content'));
    expect(code.value).to.equal('{ "table.rows": 0 }');
    await save('{\n"token": "hunter2" }');
    expect(texts(editor, 'footer p')[0]).to.contain('Line 2: `token` is a password');
    expect(stored()).to.equal('{ "table.rows": 0 }');
    await save('// Mine\n{ "table.rows": 3, "later": 1 }');
    expect(stored()).to.contain('// Mine').and.contain('"later": 1');
    expect([editor.values.table.rows, notices()]).to.eql([3, []]);
  });

  for (const [text, cause] of [
    ['{ "heading": ', 'not valid JSON'],
    ['{ "$version": 2, "heading": "Later" }', 'a newer release'],
  ]) {
    it(`leaves ${text} as it is, and says why`, async () => {
      localStorage.setItem(KEY, text);
      const { editor, enter, notices, errorOf } = await mount();
      await enter('heading', 'Jobs');
      expect(notices()[0]).to.contain(cause);
      expect(errorOf('heading')).to.contain('left as they are');
      expect([stored(), editor.values.heading]).to.eql([text, 'Queues']);
    });
  }

  it('starts afresh only once that is confirmed', async () => {
    localStorage.setItem(KEY, 'broken');
    const { button, notices } = await mount();
    await click(button('Start afresh'));
    await until(() => focused()?.getRootNode() !== button('Start afresh').shadowRoot);
    expect(stored()).to.equal('broken');
    await press('Tab', 'Enter');
    await until(() => notices().length === 0);
    expect(JSON.parse(stored()!)).to.eql({ $version: 1 });
  });

  it("says that storage is full, and later saves all, with another tab's change", async () => {
    const { editor, enter, notices } = await mount();
    Storage.prototype.setItem = refuse('QuotaExceededError');
    await enter('heading', 'Jobs');
    expect(notices()[0]).to.contain('is full');
    expect([editor.values.heading, stored()]).to.eql(['Jobs', null]);

    Storage.prototype.setItem = setItem;
    localStorage.setItem(KEY, '{ "table.dense": true }');
    await enter('table.rows', '5');
    expect(notices()).to.eql([]);
    expect(JSON.parse(stored()!)).to.eql({
      $version: 1,
      heading: 'Jobs',
      'table.dense': true,
      'table.rows': 5,
    });
  });

  it('says that storage is blocked, and writes over nothing that it could not read', async () => {
    localStorage.setItem(KEY, '{ "table.rows": 3 }');
    Storage.prototype.getItem = refuse('SecurityError');
    const { editor, enter, notices } = await mount();
    await enter('heading', 'Jobs');
    expect(notices()[0]).to.contain('blocks storage');
    expect(editor.values.heading).to.equal('Jobs');
    expect(getItem.call(localStorage, KEY)).to.equal('{ "table.rows": 3 }');
  });
});
