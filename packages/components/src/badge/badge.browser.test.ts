import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part } from '../testing/index.js';
import './define.js';

describe('nemo-badge', () => {
  it('hides zero, caps a large count, and lets a dot win', async () => {
    const badge = await fixture<any>(html`<nemo-badge label="unread">Inbox</nemo-badge>`);
    const cases = [
      [{ count: 0 }, undefined],
      [{ count: {} }, undefined],
      [{ count: 5 }, '5 unread'],
      [{ count: 100 }, '99+ unread'],
      [{ dot: true }, 'unread'],
    ];
    for (const [properties, name] of cases) {
      await Object.assign(badge, properties).updateComplete;
      expect(part(badge, 'badge')?.ariaLabel).to.equal(name);
    }
  });
});
