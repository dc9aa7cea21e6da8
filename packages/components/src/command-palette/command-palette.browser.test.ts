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

const COMMANDS = [
  { id: 'logs', title: 'Show logs', description: 'Of the last deploy' },
  { id: 'undo', title: 'Roll back', disabled: true },
  { id: 'deploy', title: 'Deploy' },
  { id: 'menu', title: 'Café menu', keywords: ['lunch'] },
];

async function mount(variant: string, commands: unknown = COMMANDS) {
  const box = await fixture(
    html`<div>
      <button>Before</button>
      <nemo-command-palette variant=${variant} .commands=${commands}></nemo-command-palette>
    </div>`,
  );
  const palette = box.querySelector('nemo-command-palette')!;
  const before = box.querySelector('button')!;
  const runs = record(palette, 'nemo-run');
  before.focus();
  await press('Control+k');
  await until(() => focused() === part(palette, 'input'));
  return { palette, before, ran: () => runs.map(({ detail }) => detail.value) };
}

describe('nemo-command-palette', () => {
  it('opens on Ctrl+K, runs the choice and gives the focus back', async () => {
    const { palette, before, ran } = await mount('dialog');
    await press('ArrowDown', 'Enter');
    await until(() => ran().length);
    expect([ran(), palette.open]).to.eql([['deploy'], false]);
    expect(focused() === before).to.be.true;
  });

  it('closes on Escape with nothing run, and starts afresh the next time', async () => {
    const { palette, ran } = await mount('button');
    await type('dep');
    await press('Escape');
    expect([ran(), palette.open]).to.eql([[], false]);
    await click(part(palette, 'opener'));
    expect(all(palette, '[role=option]')).to.have.length(4);
  });

  for (const [query, found] of [
    ['DEP', ['Deploy', 'Show logs']],
    ['cafe', ['Café menu']],
    ['lunch', ['Café menu']],
    ['logs show', ['Show logs']],
    ['rlbk', ['Roll back']],
    ['.*', []],
  ] as const) {
    it(`ranks the commands for "${query}"`, async () => {
      const { palette } = await mount('inline');
      await type(query);
      expect(texts(palette, '.title')).to.eql(found);
      await expectAccessible(palette);
    });
  }

  it('runs a clicked command, unless it is disabled', async () => {
    const { palette, ran } = await mount('inline');
    await click(all(palette, '[role=option]')[1]!);
    await click(all(palette, '[role=option]')[3]!);
    expect(ran()).to.eql(['menu']);
  });

  it('keeps the choice when the commands change', async () => {
    const { palette, ran } = await mount('inline');
    await press('ArrowDown');
    palette.commands = [{ title: 'New' }, ...COMMANDS];
    await settle();
    await press('Enter');
    expect(ran()).to.eql(['deploy']);
  });

  it('takes plain titles as text, and draws only the first of very many', async () => {
    const titles = Array.from({ length: 5000 }, (_, index) => `<b>${index}</b>`);
    const { palette, ran } = await mount('inline', [null, ...titles]);
    expect(texts(palette, '[part=message]')).to.eql(['4900 more. Type to narrow the list.']);
    await type('4999');
    await press('Enter');
    expect(ran()).to.eql(['<b>4999</b>']);
  });
});
