import { expect } from 'chai';
import { html } from 'lit';
import { click, fixture, focused, part, press, record, until } from '../testing/index.js';
import './define.js';
import type { NemoDropdownButton } from './define.js';

async function setUp() {
  const button = await fixture<NemoDropdownButton>(
    html`<nemo-dropdown-button items='["Copy"]'>
      <nemo-menu-item label="Paste" disabled></nemo-menu-item>
      <nemo-menu-item separator></nemo-menu-item>
      <nemo-menu-item></nemo-menu-item>
      <nemo-menu-item value="rm">Remove</nemo-menu-item>
      <nemo-menu-item label="Rename"></nemo-menu-item>
    </nemo-dropdown-button>`,
  );
  const selects = record(button, 'nemo-select');
  return { button, picked: () => selects.map((event) => event.detail.value) };
}

describe('nemo-dropdown-button', () => {
  it('walks array and child items by arrows and letters, passing what cannot be picked', async () => {
    const { button, picked } = await setUp();
    button.focus();
    const visited = [];
    for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'End', 'r']) {
      await press(key);
      visited.push((focused() as any).text);
    }
    expect(visited).to.eql(['Copy', 'Remove', 'Rename', 'Copy', 'Rename', 'Remove']);
    await press('Enter');
    expect([picked(), button.open]).to.eql([['rm'], false]);
    expect(focused() === part(button, 'button')).to.be.true;
  });

  it("fires an item's own click, and nothing for a disabled item", async () => {
    const { button, picked } = await setUp();
    const clicks = [...button.children].map((item) => record(item, 'click'));
    await click(button);
    await click(button.children[0]!);
    expect(button.open).to.be.true;
    await click(button.children[4]!);
    expect(clicks.map((list) => list.length)).to.eql([0, 0, 0, 0, 1]);
    expect(picked()).to.eql(['Rename']);
  });

  it('closes on Escape, Tab and a click outside', async () => {
    const { button, picked } = await setUp();
    for (const close of [() => press('Escape'), () => press('Tab'), () => click([600, 500])]) {
      await click(button);
      expect(part(button, 'menu').matches(':popover-open')).to.be.true;
      await close();
      expect(part(button, 'menu').checkVisibility()).to.be.false;
    }
    expect(picked()).to.be.empty;
  });

  it('escapes a clipping parent, and flips to stay in the viewport', async () => {
    const { button } = await setUp();
    button.parentElement!.style.cssText = 'position:fixed;right:0;bottom:0;contain:paint';
    await click(button);
    const menu = part(button, 'menu');
    await until(() => menu.style.top);
    const { right, bottom, x, y } = menu.getBoundingClientRect();
    expect(right).to.be.below(innerWidth);
    expect(bottom).to.be.below(button.getBoundingClientRect().top);
    expect(button.shadowRoot!.elementFromPoint(x + 20, y + 20)!.localName).to.equal(
      'nemo-menu-item',
    );
  });

  it('keeps the main action of a split button apart from its menu', async () => {
    const button = await fixture<NemoDropdownButton>(
      html`<nemo-dropdown-button split items="A, B"></nemo-dropdown-button>`,
    );
    const presses = record(button, 'nemo-press');
    await click(part(button, 'action'));
    expect([presses.length, button.open]).to.eql([1, false]);
    await click(part(button, 'button'));
    expect([presses.length, button.open]).to.eql([1, true]);
  });
});
