import { expect } from 'chai';
import { html } from 'lit';
import { click, deepElements, fixture, part, record, until } from '../testing/index.js';
import './define.js';

describe('nemo-stat-group', () => {
  it('draws a stat for each member of an object, and wraps four as two and two', async () => {
    const group = await fixture(
      html`<nemo-stat-group width="616" .items=${{ a: 1, b: 2, c: 3 }}
        ><nemo-stat label="d"></nemo-stat
      ></nemo-stat-group>`,
    );
    const stats = deepElements(group).filter((node) => node.localName === 'nemo-stat') as any[];
    await until(
      () => stats.map((stat) => stat.label + stat.offsetWidth).join() === 'a300,b300,c300,d300',
    );
  });

  it('offers a retry when its source fails before any stat is known', async () => {
    const group = await fixture(
      html`<nemo-stat-group .status=${{ state: 'failed' }}></nemo-stat-group>`,
    );
    const retries = record(group, 'nemo-retry');
    await click(part(group, 'stat').shadowRoot.querySelector('button'));
    expect(retries).to.have.length(1);
  });
});
