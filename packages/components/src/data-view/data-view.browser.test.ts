import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible, fixture, press, record, until } from '../testing/index.js';
import { all, currentOf, texts, update } from '../testing/lists.js';
import './define.js';
import type { NemoDataView } from './define.js';

const pod = { name: 'api', 'app/tier': { ports: [80, 443], on: 'yes' }, none: null, empty: [] };

async function view(properties = {}): Promise<NemoDataView> {
  const element = await fixture<NemoDataView>(html`<nemo-data-view height="500"></nemo-data-view>`);
  await update(element, { data: pod, ...properties });
  element.focus();
  return element;
}

const lines = (element) => texts(element, '.code');

describe('nemo-data-view', () => {
  it('writes JSON that reads back as the value, also when given as text', async () => {
    const element = await view({ data: JSON.stringify(pod) });
    expect(JSON.parse(lines(element).join(''))).to.eql(pod);
    await expectAccessible(element);
  });

  it('writes YAML, quoting what would read as something else', async () => {
    expect(lines(await view({ format: 'yaml' }))).to.eql([
      'name: api',
      'app/tier:',
      'ports:',
      '- 80',
      '- 443',
      '"on": "yes"',
      'none: null',
      'empty: []',
    ]);
  });

  it('folds by key and by depth, and keeps folds through new data', async () => {
    const element = await view({ depth: 2 });
    expect(lines(element)).to.contain('"ports": […], 2 items');
    await press('ArrowDown', 'ArrowDown', 'ArrowLeft');
    await update(element, { data: { first: 1, ...pod } });
    expect(currentOf(element).textContent.trim()).to.equal('"app/tier": {…}, 2 items');
    await press('End');
    expect(currentOf(element).textContent.trim()).to.equal('"empty": []');
  });

  it('searches inside folded values, and copies a path', async () => {
    const element = await view({ depth: 1, filter: '443' });
    const copies = record(element, 'nemo-copy');
    expect(texts(element, 'mark')).to.eql(['443']);
    await press('End', 'c');
    await until(() => copies.length);
    expect(copies[0]!.detail.value).to.equal('$["app/tier"].ports[1]');
  });

  it('takes its colours from the syntax tokens', async () => {
    const element = await view({ data: { text: 'a', list: [1, true] }, depth: 9 });
    for (const role of ['property', 'string', 'number', 'keyword', 'punctuation']) {
      element.style.setProperty(`--nemo-syntax-${role}`, 'rgb(1, 2, 3)');
      expect(getComputedStyle(all(element, `.${role}`)[0]!).color).to.equal('rgb(1, 2, 3)');
    }
  });

  it('shows scalars, loops and long lists', async () => {
    const element = await view({ data: 0 });
    expect(lines(element)).to.eql(['0']);
    const loop: any = { big: 1n, bad: NaN };
    loop.self = loop;
    await update(element, { data: loop });
    expect(lines(element)).to.eql(['{', '"big": 1,', '"bad": NaN,', '"self": {…} 3 items', '}']);
    await update(element, { data: Array.from({ length: 100_000 }, (_, at) => at) });
    await press('End');
    expect(lines(element).length).to.be.below(40);
    expect(currentOf(element).textContent.trim()).to.equal('99999');
  });
});
