import { sendMouse } from '@web/test-runner-commands';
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
import {
  all,
  currentOf,
  isInView,
  painted,
  scrollTo,
  texts,
  update,
  viewportOf,
} from '../testing/lists.js';
import '../column/define.js';
import './define.js';
import type { NemoTable } from './define.js';

const services = [
  { name: 'node-10', region: 'eu-west', rate: 8214, meta: { owner: 'edge' } },
  { name: 'node-2', region: 'us-east', rate: null, meta: { owner: 'billing' } },
  { name: 'mailer', region: 'eu-west', rate: 95, meta: null },
];
const many = (count, from = 0) =>
  Array.from({ length: count }, (_, at) => ({ id: from + at, load: at % 97 }));

async function table(properties = {}): Promise<NemoTable> {
  const element = await fixture<NemoTable>(html`<nemo-table></nemo-table>`);
  await update(element, { data: services, ...properties });
  return element;
}

const headers = (element) => texts(element, '[role=columnheader]');
const column = (element, index = 1) => texts(element, `[part=cell][aria-colindex="${index}"]`);
const rows = (element) => all(element, '[part=row]');
const header = (element, index) => all(element, '[role=columnheader]')[index]!;

async function pick(element, label) {
  const menu = await until(() => all(element, 'nemo-dropdown-button[open]')[0]);
  await until(() => focused()?.localName === 'nemo-menu-item');
  await click(all(menu, 'nemo-menu-item').find((item: any) => item.label === label)!);
  await until(() => !menu.isConnected);
}

describe('nemo-table', () => {
  // First in the file, since the tools stay loaded.
  it('acts on a click that comes before its tools', async () => {
    const element = await fixture<NemoTable>(html`<nemo-table .data=${services}></nemo-table>`);
    header(element, 0).click();
    await element.updateComplete;
    expect(column(element)).to.eql(['mailer', 'node-2', 'node-10']);
  });

  describe('columns', () => {
    it('infers them from all keys, nested ones too, and formats amounts but not ids', async () => {
      const element = await table({
        data: [...services, { pid: 12345, time: Date.UTC(2026, 5, 15) }],
      });
      expect(headers(element)).to.eql(['name', 'region', 'rate', 'meta.owner', 'pid', 'time']);
      expect(column(element, 3)).to.eql(['8,214', '', '95', '']);
      expect(column(element, 5).at(-1)).to.equal('12345');
      expect(column(element, 6).at(-1)).to.contain('2026');
    });

    it('takes them from children, and follows changes to those', async () => {
      const element = await fixture<NemoTable>(
        html`<nemo-table .data=${services}>
          <nemo-column id="name">Service</nemo-column>
          <nemo-column key="rate" unit="ms" width="90"></nemo-column>
        </nemo-table>`,
      );
      expect(headers(element)).to.eql(['Service', 'rate']);
      expect(column(element, 2)[0]).to.equal('8,214 ms');
      expect(header(element, 1).offsetWidth).to.equal(90);
      element.querySelector('nemo-column')!.label = 'Name';
      element.lastElementChild!.remove();
      await until(() => headers(element).join() === 'Name');
    });

    it('draws only those near the view, and keeps a pinned one in it', async () => {
      const columns = Array.from({ length: 200 }, (_, at) => ({
        key: `c${at}`,
        width: 100,
        pinned: at === 0,
      }));
      const element = await table({ columns, data: [{ c0: 'first', c199: 'last' }] });
      await scrollTo(element, { left: 1e6 });
      expect(headers(element).length).to.be.below(20);
      expect(viewportOf(element).ariaColCount).to.equal('200');
      expect(column(element, 200)).to.eql(['last']);
      expect(header(element, 0).getBoundingClientRect().left).to.equal(
        viewportOf(element).getBoundingClientRect().left,
      );
    });

    it('resizes by dragging and by keys, without sorting, and keeps the width', async () => {
      const element = await table();
      const { right, top, width } = header(element, 1).getBoundingClientRect();
      const at = (dx): [number, number] => [Math.round(right - 4) + dx, Math.round(top + 16)];
      await sendMouse({ type: 'move', position: at(0) });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: at(40) });
      await sendMouse({ type: 'up' });
      await update(element, { data: [...services] });
      expect(header(element, 1).offsetWidth).to.be.closeTo(width + 40, 1);
      expect(element.sort).to.equal(undefined);
      element.focus();
      await press('ArrowRight', 'Shift+ArrowLeft');
      await until(() => Math.abs(header(element, 1).offsetWidth - width - 24) <= 1);
    });

    it('hides, shows, pins and groups from the menu, and gives the focus back', async () => {
      const element = await table();
      element.focus();
      await press('Alt+ArrowDown');
      await pick(element, 'Hide column');
      expect(headers(element)).to.eql(['region', 'rate', 'meta.owner']);
      expect(focused()).to.equal(viewportOf(element));
      for (const label of ['Group by this column', 'Show name', 'Pin to the end']) {
        await press('Alt+ArrowDown');
        await pick(element, label);
      }
      expect(element.groupBy).to.equal('region');
      expect(headers(element)).to.eql(['region', 'rate', 'meta.owner', 'name']);
    });
  });

  describe('cells', () => {
    it('keeps data as text, and links only to safe and allowed addresses', async () => {
      const data = [
        'javascript:alert(1)',
        'http://127.0.0.1/yes',
        'http://127.0.0.1/no',
        '<b>x</b>',
      ].map((url) => ({ url }));
      const element = await table();
      element.addEventListener(
        'nemo-url',
        (event: any) => /no$|^</.test(event.detail.url) && event.preventDefault(),
      );
      await update(element, { data, columns: [{ key: 'url', format: 'link' }] });
      expect(column(element)).to.eql(data.map(({ url }) => url));
      expect(texts(element, 'a, b')).to.eql(['http://127.0.0.1/yes']);
    });

    it('computes text, content and styles only for rows near the view', async () => {
      const seen = new Set();
      const note = (result) => (_value, row) => (seen.add(row.id), result);
      const element = await table({
        data: many(50_000),
        columns: [
          { key: 'id', text: note('computed'), style: note({ color: '#ff0000' }) },
          { key: 'load', render: note(html`<i>drawn</i>`) },
        ],
        rowStyle: (row) => note({ bold: true })(0, row),
      });
      expect(seen.size).to.be.below(30);
      expect(texts(element, '[part=cell]').slice(0, 2)).to.eql(['computed', 'drawn']);
      for (const cell of all(element, '[part=cell]').slice(0, 2))
        expect(getComputedStyle(cell).fontWeight).to.equal('600');
      expect(getComputedStyle(part(element, 'cell')).color).to.equal('rgb(255, 0, 0)');
    });

    it('shows something for any data', async () => {
      const loop: any = { id: 1 };
      loop.self = loop;
      const element = await table({ sort: { key: 'a' }, groupBy: 'a' });
      for (const data of [
        [null, { a: NaN }, { a: [{}] }, 7],
        [loop],
        { items: services },
        { a: 1 },
        'text',
      ]) {
        await update(element, { data });
        expect(rows(element)).not.to.be.empty;
      }
      await update(element, { data: null, columns: 5, sort: 'x', filter: null, selected: null });
      expect(part(element, 'placeholder').textContent).to.equal('No data');
    });
  });

  describe('sorting and filtering', () => {
    it('cycles the sort by click and by key, with blanks last', async () => {
      const element = await table();
      const sorts = record(element, 'nemo-sort');
      await click(header(element, 0));
      expect(column(element)).to.eql(['mailer', 'node-2', 'node-10']);
      await press('ArrowRight', 'ArrowRight', 'Enter', 'Enter');
      expect(column(element, 3)).to.eql(['8,214', '95', '']);
      expect(header(element, 2).ariaSort).to.equal('descending');
      await press('Enter');
      expect(sorts.map(({ detail }) => detail.value?.order)).to.eql([
        'asc',
        'asc',
        'desc',
        undefined,
      ]);
    });

    for (const [filter, names, marks] of [
      ['WEST node', ['node-10'], ['node', 'west']],
      ['821', ['node-10'], []],
      ['%Region% east', ['node-2'], ['east']],
      ['%name% east', [], []],
      ['%rate% 8,2', ['node-10'], ['8,2']],
      ['!^node-\\d$', ['node-2'], ['node-2']],
      ['!mailer.*west', ['mailer'], []],
      ['~mlr', ['mailer'], ['m', 'l', 'r']],
    ] as const) {
      it(`filters by ${filter}`, async () => {
        const element = await table();
        await Object.assign(element, { filter }).updateComplete;
        expect(column(element)).to.eql(names);
        expect(texts(element, 'mark')).to.eql(marks);
      });
    }

    it('searches values that are not shown only when told to', async () => {
      const element = await table({ columns: ['name'], filter: 'billing' });
      expect(part(element, 'placeholder').textContent).to.contain('Nothing matches');
      await update(element, { filterScope: 'row' });
      expect(column(element)).to.eql(['node-2']);
    });

    it('says why a pattern was refused, and outlasts one that would backtrack', async () => {
      const element = await table({ filter: '!(', data: [{ text: `${'a'.repeat(100)}b` }] });
      expect(texts(element, '[role=alert]')[0]).to.contain('missing closing )');
      expect(rows(element)).to.have.length(1);
      await update(element, { filter: '!^(a+)+$' });
      expect(rows(element)).to.be.empty;
    });

    it('has a filter box beside a title, reached by / and cleared by Escape', async () => {
      const element = await table({ title: 'Services' });
      const filters = record(element, 'nemo-filter');
      element.focus();
      await press('/');
      await type('eu');
      expect(texts(element, '.count')).to.eql(['2 of 3']);
      await press('Escape');
      expect(filters.map(({ detail }) => detail.value)).to.eql(['e', 'eu', '']);
    });

    it('exports what is shown, in its order', async () => {
      const element = await table({
        columns: ['name', 'rate'],
        filter: 'node',
        sort: { key: 'name' },
      });
      expect(await element.export()).to.equal('name,rate\r\nnode-2,\r\nnode-10,8214\r\n');
    });

    it('collapses groups, which stay so with new data', async () => {
      const element = await table({ groupBy: 'region' });
      expect(texts(element, '[part=group]')).to.eql(['eu-west 2', 'us-east 1']);
      await click(part(element, 'group'));
      await update(element, { data: [{ name: 'new', region: 'ap' }, ...services] });
      expect(column(element)).to.eql(['new', 'node-2']);
      await press('ArrowRight');
      expect(column(element)).to.eql(['new', 'node-10', 'mailer', 'node-2']);
      await expectAccessible(element);
    });
  });

  describe('selection and keys', () => {
    it('selects with the cursor, and activates by Enter', async () => {
      const element = await table();
      const [selects, activations] = [
        record(element, 'nemo-select'),
        record(element, 'nemo-activate'),
      ];
      await click(part(element, 'cell'));
      await press('ArrowDown', 'ArrowRight', 'Enter');
      expect(selects.map(({ detail }) => detail.value)).to.eql([services[0], services[1]]);
      expect(activations.map(({ detail }) => detail.value)).to.eql([services[1]]);
      expect(currentOf(element).textContent).to.equal('us-east');
      await update(element, { selected: ['mailer'] });
      expect(rows(element).map((row) => row.ariaSelected)).to.eql(['false', 'false', 'true']);
      expect(selects).to.have.length(2);
    });

    it('selects several by Space, Shift, ticks and Control+A', async () => {
      const element = await table({ data: many(6), selection: 'multiple' });
      element.focus();
      await press('ArrowDown', 'Space', 'ArrowDown', 'ArrowDown', 'Space');
      expect(element.selected).to.eql([0, 2]);
      await press('Shift+ArrowDown', 'Shift+ArrowDown');
      expect(element.selected).to.eql([2, 3, 4]);
      await click(rows(element)[3]!.querySelector('.tick')!);
      expect(element.selected).to.eql([2, 4]);
      await press('Control+a');
      expect(element.selectedRows).to.have.length(6);
    });

    it('knows a row by rowKey, as a path or a function', async () => {
      const element = await table({ rowKey: 'meta.owner' });
      await element.goToRow(1);
      expect(element.selected).to.eql(['billing']);
      await update(element, { rowKey: (row) => row.name.length, selected: [7] });
      expect(element.selectedRows).to.eql([services[0]]);
    });

    it('mirrors the arrows in right-to-left text', async () => {
      const element = await table({ dir: 'rtl' });
      element.focus();
      await press('ArrowLeft');
      expect(currentOf(element).textContent.trim()).to.equal('region');
    });
  });

  describe('long data', () => {
    it('reaches the last of a million rows by scrollbar and by keys', async () => {
      const element = await table({ data: many(1_000_000) });
      await scrollTo(element, { top: 1e9 });
      expect(rows(element).length).to.be.below(30);
      expect(viewportOf(element).ariaRowCount).to.equal('1000001');
      expect(rows(element).at(-1)!.ariaRowIndex).to.equal('1000001');
      expect(isInView(element, rows(element).at(-1)!)).to.equal(true);
      expect(isInView(element, header(element, 0))).to.equal(true);

      element.focus();
      for (const [key, id] of [
        ['Control+Home', 0],
        ['Control+End', 999_999],
        ['PageUp', 999_993],
        ['PageUp', 999_987],
      ] as const) {
        await press(key);
        await painted();
        expect(element.currentRow).to.include({ id });
        expect(isInView(element, currentOf(element))).to.equal(true);
      }
    });

    it('keeps sort, filter, selection, focus and scroll through new data', async () => {
      const element = await table({
        data: many(5000),
        sort: { key: 'id', order: 'desc' },
        filter: '%id% 1',
      });
      element.focus();
      await element.goToRow(300);
      const { id } = element.currentRow as any;
      const { scrollTop } = viewportOf(element);
      await update(element, { data: many(5002, 10).reverse() });
      expect(element.selected).to.eql([id]);
      expect(currentOf(element).textContent).to.equal(String(id));
      expect(element.currentIndex).to.equal(303);
      expect(viewportOf(element).scrollTop).to.equal(scrollTop);
      expect(focused()).to.equal(viewportOf(element));
    });

    it('ends on the newest data when it comes faster than it can be sorted', async () => {
      const element = await table({ data: many(10), sort: { key: 'id', order: 'desc' } });
      for (const from of [1, 2, 3]) {
        element.data = many(200_000, from);
        await Promise.resolve();
      }
      await element.updateComplete;
      expect(column(element)[0]).to.equal('200002');
    });

    it('keeps the current cell while it is scrolled away, and leaves no gap when rows go', async () => {
      const element = await table({ data: many(5000) });
      await element.goToRow(0);
      await scrollTo(element, { top: 100_000 });
      expect(currentOf(element).textContent).to.equal('0');
      await update(element, { data: many(50) });
      expect(column(element).at(-1)).to.equal('49');
      expect(isInView(element, rows(element).at(-1)!)).to.equal(true);
    });

    it('comes back to its place after being hidden or moved', async () => {
      const element = await table({ data: many(5000) });
      await scrollTo(element, { top: 36_000 });
      await update(element, { visible: false, data: many(5001) });
      element.parentElement!.append(element);
      await update(element, { visible: true });
      expect(viewportOf(element).scrollTop).to.equal(36_000);
      expect(column(element)).to.contain('1000');
    });

    it('fits few rows, is 300px for many, and fills a height', async () => {
      const element = await table();
      expect(element.offsetHeight).to.equal(32 + 3 * 36 + 2);
      await update(element, { data: many(100) });
      expect(element.offsetHeight).to.equal(300);
      await update(element, { height: 560 });
      expect(viewportOf(element).offsetHeight).to.equal(558);
      expect(column(element)).to.contain('14');
      element.style.setProperty('--nemo-table-row-height', '20px');
      await until(() => rows(element)[1]!.offsetTop === 20);
    });
  });

  it('has the four data states, and asks for a retry', async () => {
    const element = await table({ data: undefined, status: { state: 'connecting' } });
    const retries = record(element, 'nemo-retry');
    expect(part(element, 'placeholder').ariaLabel).to.equal('Loading');
    await expectAccessible(element);
    await update(element, { status: { state: 'failed', error: 'refused' } });
    expect(part(element, 'placeholder').textContent).to.contain('refused');
    await click(all(element, 'button')[0]!);
    expect(retries).to.have.length(1);
    await update(element, {
      data: services,
      status: { state: 'failed', updatedAt: Date.now() - 7_200_000 },
    });
    await settle();
    expect(rows(element)).to.have.length(3);
    expect(part(element, 'notice').textContent).to.contain('2 hours ago');
    await expectAccessible(element);
  });
});
