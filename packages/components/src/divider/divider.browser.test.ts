import { expect } from 'chai';
import { html } from 'lit';
import { fixture } from '../testing/index.js';
import './define.js';

describe('nemo-divider', () => {
  it('is a hairline that screen readers know as a separator', async () => {
    const divider = await fixture(html`<nemo-divider></nemo-divider>`);
    expect([divider.role, divider.offsetHeight]).to.eql(['separator', 1]);
  });
});
