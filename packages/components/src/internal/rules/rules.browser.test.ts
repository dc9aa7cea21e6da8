import { expect } from 'chai';
import { html } from 'lit';
import '../../stat-group/define.js';
import '../../table/define.js';
import { expectAccessible, fixture, record, settle } from '../../testing/index.js';
import { all, update } from '../../testing/lists.js';
import '../../tree/define.js';

const NAVY = 'rgb(0, 0, 128)';
const rules = [{ matchers: 'value > 5', colors: { color: 'navy', defaultTextColor: '#333' } }];
const isNavy = (node) => getComputedStyle(node).backgroundColor === NAVY;

describe('rules', () => {
  it("colour a table's rows, with all that is in them readable, until they are taken away", async () => {
    const table = await fixture(html`<nemo-table></nemo-table>`);
    const columns = [
      { key: 'value', muted: true },
      { key: 'state', format: 'status' },
      { key: 'url', format: 'link' },
    ];
    const data = [
      { value: 9, state: 'odd', url: '/a' },
      { value: 1, state: 'odd', url: '/b' },
      { value: 7, state: 'failed', url: '/c' },
    ];
    await update(table, { data, columns, rules });
    expect(all(table, '.rows .first').map(isNavy)).to.eql([true, false, true]);
    await expectAccessible(table);
    await update(table, { rules: undefined });
    expect(all(table, '.rows .first').some(isNavy)).to.equal(false);
  });

  it('colour the items of a tree, from a file', async () => {
    const tree = await fixture(html`<nemo-tree></nemo-tree>`);
    const items = [{ id: 'a', expanded: true, children: [{ id: 'b', value: 6 }] }];
    await update(tree, {
      items,
      rules: URL.createObjectURL(new Blob([JSON.stringify({ rules })])),
    });
    expect(all(tree, '.row').map(isNavy)).to.eql([false, true]);
    await expectAccessible(tree);
  });

  it('colour a stat as its value changes', async () => {
    const group = await fixture(
      html`<nemo-stat-group rules=${JSON.stringify(rules)}></nemo-stat-group>`,
    );
    const colored = async (items) => {
      await update(group, { items });
      await settle();
      return all(group, 'nemo-stat').map(isNavy);
    };
    expect(await colored({ a: 9, b: 1 })).to.eql([true, false]);
    await expectAccessible(group);
    expect(await colored({ a: 1, b: 9 })).to.eql([false, true]);
  });

  it('report their faults, and the sound ones still apply', async () => {
    const table = await fixture(html`<nemo-table .data=${[{ value: 9 }]}></nemo-table>`);
    const problems = record(table, 'nemo-problem');
    table.addEventListener('nemo-problem', (event) => event.preventDefault());
    await update(table, { rules: [{ matchers: 'value >' }, ...rules] });
    expect(all(table, '.rows .first').map(isNavy)).to.eql([true]);
    await update(table, { rules: 'http://' });
    expect(problems.map(({ detail }) => detail.code)).to.eql(['invalid-matcher', 'missing-file']);
  });
});
