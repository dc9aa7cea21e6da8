import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part, until } from '../testing/index.js';
import './define.js';

describe('nemo-avatar', () => {
  it('takes initials from names, addresses and any script', async () => {
    const cases = {
      'site reliability team': 'ST',
      'on.call@example.com': 'OC',
      ' ops ': 'O',
      '🛰️ Überwachung': '🛰️Ü',
    };
    for (const [name, initials] of Object.entries(cases)) {
      const avatar = await fixture(html`<nemo-avatar name=${name}></nemo-avatar>`);
      expect([part(avatar, 'initials').textContent, avatar.ariaLabel]).to.eql([initials, name]);
    }
  });

  it('falls back to them when its picture fails', async () => {
    const avatar = await fixture(
      html`<nemo-avatar name="Ops" src="/missing.png" size="48"></nemo-avatar>`,
    );
    await until(() => part(avatar, 'initials'));
    expect(avatar.offsetWidth).to.equal(48);
  });
});
