import { expect } from 'chai';
import { html } from 'lit';
import { fixture, settle } from '../testing/index.js';
import './define.js';

describe('nemo-section', () => {
  it('is a landmark only while it has a title to name it', async () => {
    const section = await fixture<any>(html`<nemo-section title="Limits"></nemo-section>`);
    expect([section.role, section.ariaLabel]).to.eql(['region', 'Limits']);
    section.title = '';
    await settle();
    expect(section.role).to.be.null;
  });
});
