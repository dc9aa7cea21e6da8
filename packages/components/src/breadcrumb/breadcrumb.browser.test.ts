import { expect } from 'chai';
import { html } from 'lit';
import '../router/define.js';
import { click, fixture, part, record, until } from '../testing/index.js';
import './define.js';

describe('nemo-breadcrumb', () => {
  it('marks the last step, and leads to the routes of the others', async () => {
    const items = [
      { label: 'Hosts', route: '/hosts' },
      { label: 'Bad', href: 'javascript:void 0' },
      'db-1',
    ];
    const page = await fixture(
      html`<div>
        <nemo-breadcrumb .items=${items}></nemo-breadcrumb><nemo-router></nemo-router>
      </div>`,
    );
    const steps = page.children[0].shadowRoot.querySelectorAll('nemo-breadcrumb-item');
    const picks = record(page.children[0], 'nemo-select');
    await click(part(steps[2], 'text'));
    await click(part(steps[0], 'link'));
    expect(page.querySelector('nemo-router').path).to.equal('/hosts');
    expect(picks.map(({ detail }) => detail)).to.eql([{ value: 'Hosts', index: 0 }]);
    expect(steps[1].shadowRoot.querySelector('a')).to.be.null;
    expect(part(steps[2], 'text').ariaCurrent).to.equal('page');
  });

  it('moves the mark when a child is added', async () => {
    const trail = await fixture(
      html`<nemo-breadcrumb selectable
        ><nemo-breadcrumb-item>A</nemo-breadcrumb-item></nemo-breadcrumb
      >`,
    );
    trail.append(document.createElement('nemo-breadcrumb-item'));
    await until(() => part(trail.children[0], 'link')?.localName === 'button');
  });
});
