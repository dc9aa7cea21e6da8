import { expect } from 'chai';
import { html } from 'lit';
import '../stack/define.js';
import { click, fixture, focused, part, press, record, settle, until } from '../testing/index.js';
import './define.js';
import type { NemoButton } from './define.js';

describe('nemo-button', () => {
  it('fires one click for the mouse, Enter, Space and click()', async () => {
    const button = await fixture(html`<nemo-button>Deploy</nemo-button>`);
    const clicks = record(button, 'click');
    await click(button);
    await press('Enter', 'Space');
    button.click();
    expect(clicks).to.have.length(4);
  });

  for (const state of ['disabled', 'busy']) {
    it(`fires nothing while ${state}`, async () => {
      const button = await fixture<NemoButton>(html`<nemo-button label="Deploy"></nemo-button>`);
      const clicks = record(button, 'click');
      button.focus();
      await Object.assign(button, { [state]: true }).updateComplete;
      if (state === 'busy') expect(focused()).to.equal(part(button, 'button'));
      await press('Enter');
      await click(button);
      button.click();
      expect(clicks).to.be.empty;
    });
  }

  it('follows its fieldset', async () => {
    const fieldset = await fixture<HTMLFieldSetElement>(
      html`<fieldset disabled><nemo-button label="Deploy"></nemo-button></fieldset>`,
    );
    const native = part<HTMLButtonElement>(fieldset.firstElementChild!, 'button');
    await until(() => native.disabled);
    fieldset.disabled = false;
    await until(() => !native.disabled);
  });

  it('submits its name and value, and resets', async () => {
    const form = await fixture<HTMLFormElement>(
      html`<form>
        <input name="host" value="a" />
        <nemo-button type="submit" name="do" value="save">Save</nemo-button>
        <nemo-button type="reset">Reset</nemo-button>
      </form>`,
    );
    let sent: unknown;
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent = Object.fromEntries(new FormData(form, event.submitter));
    });
    form.host.value = 'b';
    await click(form.children[1]!);
    expect(await until(() => sent)).to.eql({ host: 'b', do: 'save' });
    await click(form.children[2]!);
    await until(() => form.host.value === 'a');
  });

  it('hugs its label in a column until it is given a size', async () => {
    const stack = await fixture(
      html`<nemo-stack width="300"><nemo-button label="Go"></nemo-button></nemo-stack>`,
    );
    const button = stack.querySelector('nemo-button')!;
    const native = part(button, 'button');
    expect(native.offsetWidth).to.be.below(60);
    button.minHeight = 48;
    await settle();
    expect([native.offsetWidth, native.offsetHeight]).to.eql([300, 48]);
  });

  it('picks a label colour that can be read on its background', async () => {
    const labelOn = async (fill: string) => {
      const button = await fixture(html`<nemo-button label="7" background=${fill}></nemo-button>`);
      return getComputedStyle(part(button, 'button')).color;
    };
    expect(await labelOn('#ffee88')).to.equal('lch(0 0 0)');
    expect(await labelOn('theme.red')).to.equal('lch(100 0 0)');
  });
});
