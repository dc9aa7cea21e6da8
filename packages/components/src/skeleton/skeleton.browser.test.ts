import { expect } from 'chai';
import { html } from 'lit';
import { fixture } from '../testing/index.js';
import './define.js';

describe('nemo-skeleton', () => {
  it('is as tall as the lines of text that it stands for', async () => {
    const skeleton = await fixture(html`<nemo-skeleton lines="3"></nemo-skeleton>`);
    expect(skeleton.offsetHeight).to.equal(60);
  });
});
