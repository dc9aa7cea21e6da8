import { expect } from 'chai';
import { html } from 'lit';
import { fixture } from '../testing/index.js';
import './define.js';

describe('nemo-label', () => {
  for (const [text, shown] of [
    ['<b>up</b>', '<b>up</b>'],
    [0, '0'],
    [null, ''],
  ]) {
    it(`shows ${text} as text`, async () => {
      const label = await fixture(html`<nemo-label .text=${text}></nemo-label>`);
      expect(label.shadowRoot!.textContent).to.equal(shown);
    });
  }

  it('shows its children while it has no text', async () => {
    expect((await fixture(html`<nemo-label>Load</nemo-label>`)).offsetHeight).to.equal(20);
  });
});
