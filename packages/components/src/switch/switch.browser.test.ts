import { expect } from 'chai';
import { html } from 'lit';
import { formSuite } from '../testing/form-suite.js';
import { click, fixture, part, press } from '../testing/index.js';
import './define.js';
import type { NemoSwitch } from './define.js';

formSuite({
  tag: 'nemo-switch',
  preset: [{ checked: '' }, 'on'],
  edit: () => press('Space'),
  edited: 'on',
});

describe('nemo-switch', () => {
  it('is a switch whose owner can refuse a flip', async () => {
    const control = await fixture<NemoSwitch>(html`<nemo-switch label="Live"></nemo-switch>`);
    control.addEventListener('change', () => (control.checked = false));
    await click(control);
    const native = part<HTMLInputElement>(control, 'control');
    expect([native.role, native.checked]).to.eql(['switch', false]);
  });
});
