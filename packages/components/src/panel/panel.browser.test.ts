import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part, until } from '../testing/index.js';
import './define.js';

describe('nemo-panel', () => {
  it('draws its title as a heading, with no native tooltip', async () => {
    const panel = await fixture(html`<nemo-panel title="Services"></nemo-panel>`);
    expect(part(panel, 'title').textContent).to.equal('Services');
    expect(panel.title).to.equal('Services');
    expect(panel.hasAttribute('title')).to.be.false;
  });

  it('is an invisible spacer only while empty, with flex', async () => {
    const panel = await fixture(html`<nemo-panel flex></nemo-panel>`);
    expect(panel.offsetHeight).to.equal(0);
    panel.append('Content');
    expect(panel.offsetHeight).to.equal(20 + 2 * 16 + 2);
  });

  it("can be exempted from a page's reset", async () => {
    const page = await fixture(
      html`<div>
        <style>
          * {
            padding: 0;
            border: 0;
          }
          nemo-panel {
            padding: revert-layer;
            border: revert-layer;
          }
        </style>
        <nemo-panel>Content</nemo-panel>
      </div>`,
    );
    expect(page.offsetHeight).to.equal(20 + 2 * 16 + 2);
  });

  it('leaves the padding to a lone stack that has its own', async () => {
    const panel = await fixture(
      html`<nemo-panel><nemo-stack padding="8"></nemo-stack></nemo-panel>`,
    );
    expect(getComputedStyle(panel).padding).to.equal('0px');
    panel.append(document.createElement('p'));
    await until(() => getComputedStyle(panel).padding === '16px');
  });

  it('lets explicit values win', async () => {
    const card = await fixture(html`<nemo-panel padding="0" border="0">Content</nemo-panel>`);
    const spacer = await fixture(html`<nemo-panel flex border="2"></nemo-panel>`);
    expect([card.offsetHeight, spacer.offsetHeight]).to.eql([20, 4]);
  });
});
