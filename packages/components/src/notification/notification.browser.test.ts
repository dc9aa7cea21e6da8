import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part } from '../testing/index.js';
import './define.js';

describe('nemo-notification', () => {
  it('is a live region that names its kind', async () => {
    const note = await fixture(
      html`<nemo-notification kind="error" message="Disk full"></nemo-notification>`,
    );
    expect([
      part(note, 'strip').role,
      part(note, 'icon').ariaLabel,
      part(note, 'message').innerText,
    ]).to.eql(['status', 'Error', 'Disk full']);
  });
});
