import { expect } from 'chai';
import { html } from 'lit';
import '../panel/define.js';
import { fixture, until } from '../testing/index.js';
import './define.js';

const widths = (grid) => [...grid.children].map((cell) => cell.offsetWidth).join();

describe('nemo-grid', () => {
  it('gives children their spans, in fewer columns as it narrows', async () => {
    const grid = await fixture<any>(
      html`<nemo-grid columns="4" spacing="0" width="760">
        <nemo-panel span="3"></nemo-panel>
        <div></div>
        <div></div>
        <div></div
      ></nemo-grid>`,
    );
    await until(() => widths(grid) === '570,190,190,190');
    grid.width = 600;
    await until(() => widths(grid) === '600,300,300,600');
    grid.width = 340;
    await until(() => grid.children[1].offsetWidth === 340);
    expect(widths(grid)).to.equal('340,340,340,340');
  });

  it('fits the children that show, and follows a span set later', async () => {
    const grid = await fixture<any>(
      html`<nemo-grid spacing="0" width="600" min-column-width="100">
        <nemo-panel></nemo-panel><nemo-panel></nemo-panel><nemo-panel></nemo-panel
      ></nemo-grid>`,
    );
    await until(() => widths(grid) === '200,200,200');
    grid.children[2].visible = false;
    await until(() => widths(grid) === '300,300,0');
    grid.children[0].span = 3;
    await until(() => widths(grid) === '450,150,0');
  });
});
