import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html } from 'lit';
import { formSuite } from '../testing/form-suite.js';
import { fixture, hover, part, press, settle } from '../testing/index.js';
import './define.js';
import type { NemoSlider } from './define.js';

formSuite({
  tag: 'nemo-slider',
  preset: [{ value: '40' }, '40'],
  edit: () => press('ArrowRight'),
  edited: '1',
  alwaysHasValue: true,
});

describe('nemo-slider', () => {
  it('takes its range and value in any order, as numbers', async () => {
    const slider = await fixture<NemoSlider>(
      html`<nemo-slider value="250.5" step="0.5" max="500"></nemo-slider>`,
    );
    slider.focus();
    await press('ArrowRight');
    expect(slider.value).to.equal(251);
  });

  it('ignores a value that arrives during a drag, and commits once on release', async () => {
    const slider = await fixture<NemoSlider>(html`<nemo-slider width="400"></nemo-slider>`);
    const committed: number[] = [];
    slider.addEventListener('change', () => committed.push(slider.value));
    await hover(slider);
    await sendMouse({ type: 'down' });
    slider.value = 5;
    await settle();
    expect(part<HTMLInputElement>(slider, 'control').value).to.equal('50');
    await sendMouse({ type: 'up' });
    slider.value = 7;
    await settle();
    expect([committed, part<HTMLInputElement>(slider, 'control').value]).to.eql([[50], '7']);
  });
});
