import { expect } from 'chai';
import { html } from 'lit';
import { fixture } from '../testing/index.js';
import './define.js';
import type { NemoIcon } from './define.js';

const pathOf = (icon: Element) => icon.shadowRoot!.querySelector('path')!.getAttribute('d');
const draw = async (name: string) =>
  pathOf(await fixture(html`<nemo-icon name=${name}></nemo-icon>`));

describe('nemo-icon', () => {
  it("knows Lucide's names in any case, and desktop Nemo's", async () => {
    const info = await draw('info');
    for (const name of [
      'thermometer',
      'ChevronDown',
      'sort_ascending',
      'inspector',
      'dash',
      'help',
    ]) {
      expect(await draw(name), name).not.to.equal(info);
    }
    expect(await draw('Undo2')).to.equal(await draw('undo-2'));
    expect(await draw('letters')).not.to.equal(await draw('letter-s'));
    expect(await draw('close')).to.equal(await draw('x'));
  });

  it('draws info for an unknown name', async () => {
    expect(await draw('constructor')).to.equal(await draw('info'));
  });

  it('ends on the latest name, whichever arrives last', async () => {
    const icon = await fixture<NemoIcon>(html`<nemo-icon></nemo-icon>`);
    icon.name = 'anchor';
    await Promise.resolve();
    icon.name = 'bell';
    await draw('anchor');
    expect(pathOf(icon)).to.equal(await draw('bell'));
  });

  it('is an image to screen readers only with a label', async () => {
    const icon = await fixture<NemoIcon>(html`<nemo-icon name="bell" size="lg"></nemo-icon>`);
    expect([icon.role, icon.offsetWidth]).to.eql([null, 20]);
    icon.label = 'Alerts';
    await icon.updateComplete;
    expect([icon.role, icon.ariaLabel]).to.eql(['img', 'Alerts']);
  });
});
