import { expect } from 'chai';
import { html } from 'lit';
import { formSuite } from '../testing/form-suite.js';
import { click, fixture, part, press, record } from '../testing/index.js';
import './define.js';
import type { NemoRadio } from './define.js';

formSuite({
  tag: 'nemo-radio',
  properties: { options: ['15m', '1h', '24h'] },
  preset: [{ value: '24h' }, '24h'],
  edit: () => press('ArrowDown'),
  edited: '1h',
});

describe('nemo-radio', () => {
  for (const variant of ['default', 'segmented']) {
    it(`moves by click and arrows, past a disabled option, as ${variant}`, async () => {
      const radio = await fixture<NemoRadio>(
        html`<nemo-radio variant=${variant} value="none of them">
          <nemo-option value="a"></nemo-option>
          <nemo-option value="b" disabled></nemo-option>
          <nemo-option value="c"></nemo-option>
        </nemo-radio>`,
      );
      const events = [record(radio, 'input'), record(radio, 'change')];
      expect(radio.shadowRoot!.querySelector(':checked')).to.be.null;
      await click(part(radio, 'option'));
      expect(radio.value).to.equal('a');
      await press('ArrowRight');
      expect([radio.value, ...events.map((list) => list.length)]).to.eql(['c', 2, 2]);
    });
  }
});
