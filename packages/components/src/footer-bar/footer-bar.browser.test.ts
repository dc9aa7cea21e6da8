import { expect } from 'chai';
import { html } from 'lit';
import { fixture } from '../testing/index.js';
import './define.js';

describe('nemo-footer-bar', () => {
  it('is a 32px strip even when empty, and gone when not enabled', async () => {
    const bar = await fixture<any>(html`<nemo-footer-bar></nemo-footer-bar>`);
    expect(bar.offsetHeight).to.equal(32);
    bar.enabled = false;
    await bar.updateComplete;
    expect(bar.offsetHeight).to.equal(0);
  });
});
