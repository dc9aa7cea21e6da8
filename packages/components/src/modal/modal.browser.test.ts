import { expect } from 'chai';
import { html } from 'lit';
import '../dropdown-button/define.js';
import '../input/define.js';
import { click, fixture, focused, part, press, record, settle, until } from '../testing/index.js';
import './define.js';

async function setUp() {
  const page = await fixture(
    html`<div>
      <button>Open</button>
      <nemo-modal title="Restart">
        <nemo-dropdown-button items="Now, Later"></nemo-dropdown-button>
        <nemo-input label="Reason" autofocus></nemo-input>
      </nemo-modal>
    </div>`,
  );
  const modal = page.querySelector('nemo-modal')!;
  const opener = page.querySelector('button')!;
  opener.addEventListener('click', () => (modal.open = true));
  await click(opener);
  return { page, modal, opener, isModal: () => part(modal, 'backdrop').matches(':modal') };
}

describe('nemo-modal', () => {
  it('takes the focus, and gives it back however the user closes it', async () => {
    const { modal, opener, isModal } = await setUp();
    const closes = record(modal, 'nemo-close');
    for (const close of [
      () => press('Escape'),
      () => click([5, 590]),
      () => click(part(modal, 'close')),
    ]) {
      expect([isModal(), document.activeElement!.localName]).to.eql([true, 'nemo-input']);
      await close();
      expect([modal.open, focused() === opener]).to.eql([false, true]);
      await click(opener);
    }
    modal.open = false;
    await settle();
    expect(closes).to.have.length(3);
  });

  it('stays when a menu inside it is dismissed', async () => {
    const { modal } = await setUp();
    const menu = modal.querySelector('nemo-dropdown-button')!;
    for (const dismiss of [() => press('Escape'), () => click([5, 590])]) {
      await click(menu);
      await dismiss();
      expect([menu.open, modal.open]).to.eql([false, true]);
    }
  });

  it('stays when closing is cancelled or not allowed', async () => {
    const { modal, isModal } = await setUp();
    modal.addEventListener('nemo-request-close', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    modal.dismissible = false;
    await press('Escape', 'Escape');
    await click([5, 590]);
    expect(isModal()).to.be.true;
  });

  it('frees the page while it is hidden or removed from outside', async () => {
    const { page, modal, isModal } = await setUp();
    page.hidden = true;
    await until(() => !isModal());
    page.hidden = false;
    await until(isModal);
    modal.remove();
    expect(part<HTMLDialogElement>(modal, 'backdrop').open).to.be.false;
    page.append(modal);
    await until(isModal);
  });

  it('stays inside an ancestor that contains overlays', async () => {
    const { page, modal, opener, isModal } = await setUp();
    await press('Escape');
    page.style.cssText = '--nemo-overlays:contained;contain:paint;width:500px;height:300px';
    await click(opener);
    const { offsetWidth, offsetHeight } = part(modal, 'backdrop');
    expect([isModal(), offsetWidth, offsetHeight]).to.eql([false, 500, 300]);
  });
});
