import { expect } from 'chai';
import { html } from 'lit';
import '../button/define.js';
import { fixture, focused, hover, part, press, until } from '../testing/index.js';
import './define.js';
import type { NemoTooltip } from './define.js';

const setUp = () =>
  fixture<NemoTooltip>(
    html`<nemo-tooltip content="Restarts it" delay="0"
      ><nemo-button label="Restart"></nemo-button
    ></nemo-tooltip>`,
  );

describe('nemo-tooltip', () => {
  it('shows while hovered', async () => {
    const tooltip = await setUp();
    await hover(tooltip);
    await until(() => part(tooltip, 'tip').matches(':popover-open'));
    await hover([600, 500]);
    await until(() => !part(tooltip, 'tip').checkVisibility());
  });

  it("shows on the keyboard's focus, describes the focused node, and hides on Escape", async () => {
    const tooltip = await setUp();
    await press('Tab');
    expect([tooltip.open, focused()!.ariaDescription]).to.eql([true, 'Restarts it']);
    await press('Escape');
    expect(tooltip.open).to.be.false;
  });
});
