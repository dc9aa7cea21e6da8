import { expect } from 'chai';
import { html } from 'lit';
import { expectAccessible, fixture, part } from '../testing/index.js';
import { texts, update } from '../testing/lists.js';
import './define.js';

const pod = { name: '<api>', port: 8080, size: 1536, items: [1, 2], spec: { node: { zone: 'a' } } };
const detail = () => fixture(html`<nemo-detail .data=${pod}></nemo-detail>`);

describe('nemo-detail', () => {
  it('makes fields of the members, and a section of each object', async () => {
    const element = await detail();
    expect(texts(element, 'h3, dt')).to.eql(['name', 'port', 'size', 'items', 'spec', 'node.zone']);
    expect(texts(element, 'dd')).to.eql(['<api>', '8080', '1,536', '1, 2', 'a']);
    await expectAccessible(element);
  });

  it('colours a bar as a gauge does, also where low is bad', async () => {
    const element = await detail();
    const keys = ['wet', 'dry', 'parched'];
    await update(element, {
      data: { wet: 62, dry: 24, parched: 9 },
      fields: keys.map((key) => ({ key, format: 'bar', warning: 30, danger: 15 })),
    });
    const bars = [...element.shadowRoot.querySelectorAll('.bar')];
    expect(bars.map((bar) => bar.classList[1])).to.eql([undefined, 'warning', 'danger']);
  });

  it('takes fields as a map or a list, in sections', async () => {
    const element = await detail();
    await update(element, {
      fields: { Zone: 'spec.node.zone' },
      sections: [null, { title: 'Disk', fields: [{ key: 'size', format: 'bytes' }, 'gone'] }],
    });
    expect(texts(element, 'h3, dt, dd')).to.eql([
      'Zone',
      'a',
      'Disk',
      'size',
      '1.5 KiB',
      'gone',
      '',
    ]);
  });

  it('shows the first of a list, a lone value, and the states', async () => {
    const element = await detail();
    await update(element, { data: [0, 1] });
    expect(texts(element, 'dd')).to.eql(['0']);
    await update(element, { data: {}, status: { state: 'failed', error: 'refused' } });
    expect(part(element, 'placeholder').textContent).to.contain('refused');
  });
});
