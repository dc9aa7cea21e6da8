import { expect } from 'chai';
import { html } from 'lit';
import { prefer, fixture, part, until } from '../testing/index.js';
import './define.js';

afterEach(() => prefer({ reducedMotion: 'no-preference' }));

describe('nemo-spinner', () => {
  it('turns, unless the user wants less motion', async () => {
    const ring = part(await fixture(html`<nemo-spinner></nemo-spinner>`), 'ring');
    expect([ring.ariaLabel, ring.getAnimations().length]).to.eql(['Loading', 1]);
    await prefer({ reducedMotion: 'reduce' });
    await until(() => getComputedStyle(ring).animationDuration === '0s');
  });
});
