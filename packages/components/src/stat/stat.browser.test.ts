import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part } from '../testing/index.js';
import './define.js';

async function draw(properties) {
  const stat = await fixture<any>(html`<nemo-stat label="Load"></nemo-stat>`);
  await Object.assign(stat, properties).updateComplete;
  return stat;
}

describe('nemo-stat', () => {
  it('formats numbers and leaves other text as it is', async () => {
    const cases = [
      [{ value: 8214.5 }, '8,214.5'],
      [{ value: 0 }, '0'],
      [{ value: '007' }, '007'],
      [{ value: 2026, format: 'text' }, '2026'],
      [{ value: 1536, format: 'bytes', unit: '/s' }, '1.5KiB/s'],
      [{ value: 90, format: 'duration', unit: 's' }, '1 min 30 s'],
      [{ value: null, unit: 'ms' }, '–'],
      [{ sparkline: [{ n: 1 }, { n: 7 }, {}], field: 'n' }, '7'],
    ];
    for (const [properties, text] of cases) {
      expect(part(await draw(properties), 'figure').textContent.trim()).to.equal(text);
    }
  });

  it('colours a change by whether it is good news, and says which way it went', async () => {
    const cases = [
      [{ change: 4.2, changeUnit: '%' }, ['Up 4.2%', 'success']],
      [{ change: '+11 ms', good: 'down' }, ['Up 11 ms', 'danger']],
      [{ change: '−$3', good: 'down' }, ['Down $3', 'success']],
      [{ change: 0 }, [null, '']],
    ];
    for (const [properties, expected] of cases) {
      const change = part(await draw(properties), 'change');
      expect([change.ariaLabel, change.className]).to.eql(expected);
    }
  });

  it('keeps its size from loading to loaded, and its value through a failure', async () => {
    const stat = await draw({ status: { state: 'connecting' } });
    const height = stat.offsetHeight;
    await Object.assign(stat, { sparkline: [1, 5], status: { state: 'live' } }).updateComplete;
    expect(stat.offsetHeight).to.equal(height);
    await Object.assign(stat, { status: { state: 'failed', error: 'Timed out' } }).updateComplete;
    expect(part(stat, 'value').textContent).to.equal('5');
    expect(part(stat, 'notice').textContent).to.contain('Timed out');
  });
});
