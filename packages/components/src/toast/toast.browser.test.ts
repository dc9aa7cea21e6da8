import { expect } from 'chai';
import { html } from 'lit';
import '../modal/define.js';
import { click, deepElements, fixture, part, record, settle, until } from '../testing/index.js';
import { showToast } from './define.js';

const cards = () => deepElements(document.body).filter((node) => node.localName === 'nemo-alert');

describe('nemo-toast', () => {
  it('shows inside the given root, and removes itself when its time is up', async () => {
    const root = (await fixture(html`<div></div>`)).attachShadow({ mode: 'open' });
    const toast = showToast(root, { message: 'Saved', duration: 1 });
    await toast.updateComplete;
    expect(part(toast, 'toast').matches(':popover-open')).to.be.true;
    await until(() => root.childElementCount === 0);
  });

  it('piles up without overlap, and keeps the newest five', async () => {
    const root = await fixture(html`<div></div>`);
    for (let n = 1; n <= 7; n++) showToast(root, { message: `${n}`, duration: 0 });
    await settle();
    expect(cards().map((card: any) => card.message)).to.eql(['3', '4', '5', '6', '7']);
    await until(() => {
      const boxes = cards().map((card) => card.getBoundingClientRect());
      return boxes.slice(1).every((box, index) => box.top > boxes[index]!.bottom);
    });
  });

  it('can be used over a modal, and outlives it', async () => {
    const root = await fixture(html`<div><nemo-modal title="Edit"></nemo-modal></div>`);
    const modal = root.querySelector('nemo-modal')!;
    const stays = showToast(root, { message: 'Offline', duration: 0 });
    const undo = showToast(root, { message: 'Deleted', duration: 0, actionLabel: 'Undo' });
    const presses = record(undo, 'nemo-press');
    await settle();
    modal.open = true;
    await until(() => cards().every((card: any) => card.style.bottom.endsWith('px')));
    await settle();
    await click(cards()[1]!.querySelector('nemo-button')!);
    expect([presses.length, modal.open, cards().length]).to.eql([1, true, 1]);
    modal.open = false;
    await settle();
    expect(part(stays, 'toast').matches(':popover-open')).to.be.true;
  });
});
