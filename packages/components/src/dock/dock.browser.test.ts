import { expect } from 'chai';
import { html } from 'lit';
import '../panel/define.js';
import { fixture } from '../testing/index.js';
import './define.js';

describe('nemo-dock', () => {
  it('gives the centre what the edges leave', async () => {
    const dock = await fixture(
      html`<nemo-dock width="600" height="300">
        <nemo-panel flex></nemo-panel><nemo-panel slot="top" height="50"></nemo-panel>
        <nemo-dock position="left" width="100"></nemo-dock
      ></nemo-dock>`,
    );
    const [outer, centre] = [dock, dock.children[0]].map((node) => node.getBoundingClientRect());
    expect([centre.x - outer.x, centre.y - outer.y, centre.width, centre.height]).to.eql([
      100, 50, 500, 250,
    ]);
  });
});
