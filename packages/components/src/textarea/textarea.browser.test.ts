import { expect } from 'chai';
import { html } from 'lit';
import { formSuite } from '../testing/form-suite.js';
import { fixture, press, type } from '../testing/index.js';
import './define.js';
import type { NemoTextarea } from './define.js';

formSuite({
  tag: 'nemo-textarea',
  preset: [{ 'default-value': 'draft' }, 'draft'],
  edit: () => type('note'),
  edited: 'note',
});

describe('nemo-textarea', () => {
  it('grows with its text between two limits', async () => {
    const area = await fixture<NemoTextarea>(
      html`<nemo-textarea auto-grow-min="2" auto-grow-max="4"></nemo-textarea>`,
    );
    const lines = [];
    for (const value of ['', 'a\nb\n', 'a\n'.repeat(20), 'a']) {
      await Object.assign(area, { value }).updateComplete;
      lines.push((area.offsetHeight - 12) / 20);
    }
    expect(lines).to.eql([2, 3, 4, 2]);
  });

  it('follows a new default only until the user has typed', async () => {
    const area = await fixture<NemoTextarea>(
      html`<nemo-textarea default-value="one"></nemo-textarea>`,
    );
    await Object.assign(area, { defaultValue: 'two' }).updateComplete;
    area.focus();
    await press('End', '!');
    await Object.assign(area, { defaultValue: 'three' }).updateComplete;
    expect(area.value).to.equal('two!');
  });
});
