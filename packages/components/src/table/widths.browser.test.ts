import { expect } from 'chai';
import { html } from 'lit';
import { fixture } from '../testing/index.js';
import './define.js';

describe('a column that is as narrow as it may be', () => {
  it('has room for the longest age', async () => {
    const data = [{ note: 'long '.repeat(40), at: Date.now() - 48 * 60_000 }];
    const columns = ['note', { key: 'at', format: 'relative' }];
    const table = await fixture(
      html`<nemo-table width="360" .data=${data} .columns=${columns}></nemo-table>`,
    );
    const holders = [
      ...table.shadowRoot.querySelectorAll('[role="gridcell"], [role="gridcell"] *'),
    ].filter((node) => node.textContent.includes('48 minutes ago'));
    expect(holders.length).to.be.above(0);
    expect(holders.some((node) => node.scrollWidth > node.clientWidth)).to.equal(false);
  });
});
