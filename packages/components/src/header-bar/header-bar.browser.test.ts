import { expect } from 'chai';
import { html } from 'lit';
import '../menu-item/define.js';
import { click, fixture, focused, part, press, record, settle, until } from '../testing/index.js';
import './define.js';
import type { NemoHeaderBar } from './define.js';

describe('nemo-header-bar', () => {
  it('loads its menu only when that is opened', async () => {
    const bar = await fixture(html`<nemo-header-bar title="Fleet"><b>Live</b></nemo-header-bar>`);
    expect(bar.firstElementChild!.assignedSlot!.name).to.equal('actions');

    const item = Object.assign(document.createElement('nemo-menu-item'), {
      label: 'About',
      icon: 'info',
    });
    const clicks = record(item, 'click');
    bar.append(item);
    await until(() => part(bar, 'menu'));
    await new Promise(requestAnimationFrame);
    await settle();
    expect(customElements.get('nemo-dropdown-button')).to.be.undefined;
    expect(item.shadowRoot!.querySelector('nemo-icon')).to.be.null;

    await press('Tab', 'Enter');
    await until(() => focused() === item && item.shadowRoot!.querySelector('nemo-icon:defined'));
    await press('Enter');
    expect(clicks).to.have.length(1);
  });

  it('asks for the other mode, and leaves the change to its owner', async () => {
    const bar = await fixture<NemoHeaderBar>(
      html`<nemo-header-bar theme-toggle mode="dark"></nemo-header-bar>`,
    );
    const requests = record(bar, 'nemo-toggle-mode');
    await click(part(bar, 'toggle'));
    expect([requests[0]!.detail.value, bar.mode]).to.eql(['light', 'dark']);
  });

  it('links only to the web', async () => {
    const linkTo = async (url: string) =>
      part<HTMLAnchorElement>(
        await fixture(html`<nemo-header-bar github-url=${url}></nemo-header-bar>`),
        'link',
      )?.href;
    expect(await linkTo('https://example.com/fleet')).to.equal('https://example.com/fleet');
    expect(await linkTo('javascript:void 0')).to.be.undefined;
  });
});
