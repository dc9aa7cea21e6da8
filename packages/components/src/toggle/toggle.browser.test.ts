import { expect } from 'chai';
import { html } from 'lit';
import { formSuite } from '../testing/form-suite.js';
import { click, fixture, part, press, record } from '../testing/index.js';
import './define.js';
import type { NemoToggle } from './define.js';

formSuite({
  tag: 'nemo-toggle',
  properties: { icon: 'star' },
  preset: [{ checked: '' }, 'on'],
  edit: () => press('Enter'),
  edited: 'on',
});

describe('nemo-toggle', () => {
  for (const template of [
    html`<nemo-toggle icon="star"></nemo-toggle>`,
    html`<nemo-toggle>Favourite</nemo-toggle>`,
  ]) {
    it('is pressed by one click on its icon or text', async () => {
      const toggle = await fixture<NemoToggle>(template);
      const clicks = record(toggle, 'click');
      await click(toggle);
      expect([clicks.length, toggle.checked, part(toggle, 'control').ariaPressed]).to.eql([
        1,
        true,
        'true',
      ]);
    });
  }
});
