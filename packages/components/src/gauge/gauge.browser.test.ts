import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part } from '../testing/index.js';
import './define.js';

describe('nemo-gauge', () => {
  it('is a meter that writes a value past its end as it is', async () => {
    const gauge = await fixture(html`<nemo-gauge value="1300" max="1200" unit="rpm"></nemo-gauge>`);
    const meter = gauge.shadowRoot.querySelector('[role="meter"]');
    expect([meter.ariaValueNow, meter.ariaValueText]).to.eql(['1200', '1,300 rpm']);
    expect(part(gauge, 'arc').getAttribute('d')).to.equal(part(gauge, 'track').getAttribute('d'));
  });

  it('is a card beside a stat, unless told otherwise', async () => {
    const page = await fixture(
      html`<div>
        <div>
          <nemo-stat></nemo-stat><nemo-gauge></nemo-gauge><nemo-gauge bordered="false"></nemo-gauge>
        </div>
        <div><nemo-gauge></nemo-gauge><nemo-gauge bordered></nemo-gauge></div>
      </div>`,
    );
    const gauges = [...page.querySelectorAll('nemo-gauge')];
    await Promise.all(gauges.map((gauge) => gauge.updateComplete));
    const borders = gauges.map((gauge) => getComputedStyle(gauge).borderTopWidth);
    expect(borders).to.eql(['1px', '0px', '0px', '1px']);
  });

  it('warns of low values when danger lies below the warning', async () => {
    const gauge = await fixture<any>(
      html`<nemo-gauge warning-at="25" danger-at="10"></nemo-gauge>`,
    );
    for (const [value, level] of [
      [80, undefined],
      [25, 'Warning'],
      [0, 'Critical'],
      [null, undefined],
    ]) {
      await Object.assign(gauge, { value }).updateComplete;
      expect(part(gauge, 'level')?.ariaLabel).to.equal(level);
    }
  });
});
