import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part } from '../testing/index.js';
import './define.js';

describe('nemo-progress', () => {
  it('fills value over max, within its ends, and reads anything else as 0', async () => {
    const bar = await fixture<any>(html`<nemo-progress width="200" max="50"></nemo-progress>`);
    for (const [value, width] of [
      [10, 40],
      ['25', 100],
      [99, 200],
      [-1, 0],
      [{ a: 1 }, 0],
      [null, 0],
    ]) {
      await Object.assign(bar, { value }).updateComplete;
      expect(part(bar, 'bar').offsetWidth).to.equal(width);
    }
  });

  it('writes 100% only when done, and says its level in words', async () => {
    const bar = await fixture(
      html`<nemo-progress value="99.9" danger-at="90" show-value></nemo-progress>`,
    );
    expect([part(bar, 'value').textContent, part(bar, 'track').ariaValueText]).to.eql([
      '99%',
      '99%, Critical',
    ]);
  });
});
