import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part } from '../testing/index.js';
import './define.js';

describe('nemo-tag', () => {
  it("is 20px high and takes its variant's colour from the theme", async () => {
    const tag = await fixture(html`<nemo-tag label="Down" variant="error" dot></nemo-tag>`);
    tag.style.setProperty('--nemo-color-danger', 'rgb(1, 2, 3)');
    expect([tag.offsetHeight, getComputedStyle(part(tag, 'dot')).borderColor]).to.eql([
      20,
      'rgb(1, 2, 3)',
    ]);
  });
});
