import { expect } from 'chai';
import { html } from 'lit';
import { click, expectAccessible, fixture, press, record, type, until } from '../testing/index.js';
import { all, currentOf, isInView, painted, texts, update } from '../testing/lists.js';
import './define.js';
import type { NemoTree } from './define.js';

const files = () => [
  {
    id: 'src',
    expanded: true,
    children: [{ id: 'main' }, { id: 'parts', children: [{ id: 'table' }, { id: 'tree' }] }],
  },
  { id: 'locked', disabled: true, children: [{ id: 'secret' }] },
  { id: 'manual', label: 'Manual' },
];

async function tree(properties = {}): Promise<NemoTree> {
  const element = await fixture<NemoTree>(html`<nemo-tree></nemo-tree>`);
  await update(element, { items: files(), ...properties });
  element.focus();
  return element;
}

const labels = (element) => texts(element, '[role=treeitem]');
const current = (element) => currentOf(element).textContent.trim();

describe('nemo-tree', () => {
  it('follows the tree pattern', async () => {
    const element = await tree();
    const expansions = record(element, 'nemo-expand');
    await press('ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowDown');
    expect(current(element)).to.equal('tree');
    expect(currentOf(element)).to.include({ ariaLevel: '3', ariaPosInSet: '2', ariaSetSize: '2' });
    expect(expansions.map(({ detail }) => detail.value)).to.eql(['parts']);
    await expectAccessible(element);
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    expect(labels(element)).to.eql(['src', 'locked', 'Manual']);
    await press('End');
    expect(current(element)).to.equal('Manual');
  });

  it('finds an item by its first letter', async () => {
    const element = await tree();
    await type('m');
    expect(current(element)).to.equal('main');
  });

  it('selects and activates, but not what is disabled', async () => {
    const element = await tree({ selection: 'multiple' });
    const activations = record(element, 'nemo-activate');
    await click(all(element, '[role=treeitem]')[1]!);
    await press('End', 'Space', 'ArrowUp', 'Space', 'Enter', 'ArrowRight');
    expect(element.selected).to.eql(['main', 'manual']);
    expect(labels(element)).not.to.contain('secret');
    await press('Home', 'Enter');
    expect(element.selected).to.eql(['src']);
    expect(activations.map(({ detail }) => detail.value)).to.eql(['src']);
  });

  it('keeps expansion and the cursor through new items', async () => {
    const element = await tree();
    await click(all(element, '[role=treeitem]')[2]!);
    await update(element, { items: [{ id: 'new' }, ...files()] });
    expect(labels(element)).to.contain('table');
    expect(current(element)).to.equal('parts');
  });

  it('filters down to matches and their ancestors, then goes back', async () => {
    const element = await tree({ filter: 'tab' });
    expect(labels(element)).to.eql(['src', 'parts', 'table']);
    expect(texts(element, 'mark')).to.eql(['tab']);
    await update(element, { filter: '!^par' });
    await press('End', 'ArrowRight');
    expect(labels(element)).to.eql(['src', 'parts', 'table', 'tree']);
    await update(element, { filter: '' });
    expect(labels(element)).to.eql(['src', 'main', 'parts', 'locked', 'Manual']);
  });

  it('loads children once, shows a failure, and tries again when reopened', async () => {
    let calls = 0;
    const loadChildren = async () => {
      if (++calls === 1) throw new Error('refused');
      return [{ id: 'child' }];
    };
    const element = await tree({ items: [{ id: 'far', lazy: true }], loadChildren });
    element.expandAll();
    await painted();
    expect(calls).to.equal(0);
    await press('ArrowRight');
    await until(() => labels(element)[0]!.includes('refused'));
    await press('ArrowLeft', 'ArrowRight');
    await until(() => labels(element).join() === 'far,child');
    await press('ArrowLeft', 'ArrowRight');
    expect(calls).to.equal(2);
  });

  it('windows 100,000 nodes', async () => {
    const children = (parent) =>
      Array.from({ length: 999 }, (_, at) => ({ id: `${parent}-${at}` }));
    const element = await tree({
      items: Array.from({ length: 100 }, (_, at) => ({ id: `${at}`, children: children(at) })),
    });
    element.expandAll();
    await element.updateComplete;
    await press('End');
    expect(labels(element).length).to.be.below(30);
    expect(current(element)).to.equal('99-998');
    expect(isInView(element, currentOf(element))).to.equal(true);
  });

  it('takes loose, endless and very deep items', async () => {
    const loop: any = { id: 'loop', expanded: true };
    loop.children = [loop];
    const element = await tree({
      items: [null, 'text', { id: 7 }, { name: 'named', children: 3 }, loop],
    });
    expect(labels(element)).to.eql(['text', '7', 'named', 'loop', 'loop']);
    let deep: any = { id: 'bottom' };
    for (let at = 0; at < 20_000; at++) deep = { id: `${at}`, expanded: true, children: [deep] };
    await update(element, { items: [deep] });
    await press('End');
    expect(current(element)).to.equal('bottom');
  });
});
