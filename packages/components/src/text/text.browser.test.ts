import { expect } from 'chai';
import { html } from 'lit';
import { fixture } from '../testing/index.js';
import './define.js';

describe('nemo-text', () => {
  it('keeps line breaks', async () => {
    const text = await fixture(html`<nemo-text .content=${'one\ntwo'}></nemo-text>`);
    expect(text.offsetHeight).to.equal(40);
  });

  it('makes a real heading', async () => {
    const text = await fixture(html`<nemo-text content="Report" text-style="heading"></nemo-text>`);
    expect(text.shadowRoot!.querySelector('h2')!.textContent).to.equal('Report');
  });
});
