import { expect } from 'chai';
import { html } from 'lit';
import '../label/define.js';
import '../panel/define.js';
import { fixture } from '../testing/index.js';
import './define.js';

const sizes = (stack: Element, size: 'offsetWidth' | 'offsetHeight') =>
  [...stack.children].map((child) => (child as HTMLElement)[size]);
const tall = html`<nemo-label height="500"></nemo-label>`;

describe('nemo-stack', () => {
  it('shares a row by the ratio of flex, around fixed widths', async () => {
    const stack = await fixture(
      html`<nemo-stack direction="horizontal" width="420" spacing="10">
        <nemo-stack width="100" scroll></nemo-stack>
        <nemo-label flex></nemo-label>
        <nemo-label flex="2"></nemo-label>
      </nemo-stack>`,
    );
    expect(sizes(stack, 'offsetWidth')).to.eql([100, 100, 200]);
  });

  it('does not let long text in a scroller squeeze its neighbour', async () => {
    const stack = await fixture(
      html`<nemo-stack direction="horizontal" width="400">
        <nemo-label text="All the components"></nemo-label>
        <nemo-stack scroll><nemo-label text=${'word '.repeat(200)}></nemo-label></nemo-stack>
      </nemo-stack>`,
    );
    expect(sizes(stack, 'offsetHeight')[0]).to.equal(20);
  });

  it('stretches children with flex in a row, and containers too if the row grows', async () => {
    const row = (grows: boolean) =>
      fixture(
        html`<nemo-stack direction="horizontal" height="100" ?grow=${grows}>
          <nemo-label text="a"></nemo-label>
          <nemo-label text="b" flex></nemo-label>
          <nemo-stack><nemo-label text="c"></nemo-label></nemo-stack>
        </nemo-stack>`,
      );
    expect(sizes(await row(false), 'offsetHeight')).to.eql([20, 100, 20]);
    expect(sizes(await row(true), 'offsetHeight')).to.eql([20, 100, 100]);
  });

  it('scrolls deep inside a fixed height, and is as tall as its content without one', async () => {
    const root = await fixture<any>(
      html`<nemo-stack height="200">
        <nemo-stack grow
          ><nemo-panel padding="0" border="0"
            ><nemo-stack scroll>${tall}</nemo-stack></nemo-panel
          ></nemo-stack
        >
      </nemo-stack>`,
    );
    const scroller = root.querySelector('[scroll]');
    expect([scroller.offsetHeight, scroller.scrollHeight, scroller.tabIndex]).to.eql([200, 500, 0]);
    root.height = undefined;
    await root.updateComplete;
    expect(scroller.offsetHeight).to.equal(500);
  });

  it('never squeezes a growing child that cannot scroll', async () => {
    const root = await fixture(
      html`<nemo-stack height="200">
        <nemo-stack grow>${tall}<nemo-stack scroll></nemo-stack></nemo-stack>
      </nemo-stack>`,
    );
    root.querySelector('[scroll]')!.remove();
    expect(sizes(root, 'offsetHeight')).to.eql([500]);
  });
});
