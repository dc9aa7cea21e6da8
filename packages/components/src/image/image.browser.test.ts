import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part, record, until } from '../testing/index.js';
import './define.js';

describe('nemo-image', () => {
  it('shows its alt text when the picture fails, and recovers with another', async () => {
    const image = await fixture<any>(
      html`<nemo-image src="/missing.png" alt="Hall 2"></nemo-image>`,
    );
    expect((await until(() => part(image, 'fallback'))).textContent).to.equal('Hall 2');
    const loads = record(image, 'load');
    image.src =
      'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>';
    await until(() => loads.length > 0);
    expect([part(image, 'image').offsetWidth, image.offsetHeight]).to.eql([30, 20]);
  });

  it('loads nothing that the page refuses', async () => {
    const image = await fixture(
      html`<nemo-image src="/a.png" @nemo-url=${(event) => event.preventDefault()}></nemo-image>`,
    );
    expect([part(image, 'image'), part(image, 'fallback').textContent]).to.eql([null, 'No image']);
  });
});
