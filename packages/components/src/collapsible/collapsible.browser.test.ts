import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part, press, record, settle } from '../testing/index.js';
import './define.js';

describe('nemo-collapsible', () => {
  it('opens by keyboard, and reports only what the user does', async () => {
    const box = await fixture<any>(html`<nemo-collapsible><p>More</p></nemo-collapsible>`);
    const changes = record(box, 'change');
    expect([part(box, 'title').textContent, box.children[0].checkVisibility()]).to.eql([
      'Details',
      false,
    ]);
    box.focus();
    await press('Enter');
    expect([part(box, 'button').ariaExpanded, box.children[0].checkVisibility()]).to.eql([
      'true',
      true,
    ]);
    box.open = false;
    await settle();
    expect(changes.map(({ detail }) => detail.value)).to.eql([true]);
  });
});
