import { expect } from 'chai';
import { html } from 'lit';
import { formSuite } from '../testing/form-suite.js';
import { click, fixture, focused, press, settle, until } from '../testing/index.js';
import './define.js';
import type { NemoSelect } from './define.js';

formSuite({
  tag: 'nemo-select',
  properties: { options: ['eu', 'us'] },
  preset: [{ value: 'us' }, 'us'],
  edit: () => press('Home', 'Enter'),
  edited: 'eu',
});

const shownBy = (select: Element) =>
  select.shadowRoot!.querySelector('#control')!.textContent.trim();
const active = (select: Element) =>
  (focused() as any).ariaActiveDescendantElement ===
    select.shadowRoot!.querySelector('[data-active]') &&
  (focused() as any).ariaActiveDescendantElement?.textContent.trim();

describe('nemo-select', () => {
  it('keeps a value until its option arrives, and follows that option', async () => {
    const select = await fixture<NemoSelect>(html`<nemo-select value="eu"></nemo-select>`);
    const option = Object.assign(document.createElement('nemo-option'), { value: 'eu' });
    select.append(option);
    await until(() => shownBy(select) === 'eu');
    option.textContent = 'Europe';
    await until(() => shownBy(select) === 'Europe');
    option.label = 'EU';
    await until(() => shownBy(select) === 'EU');
  });

  it('tells no value, the empty string, 0 and false apart', async () => {
    const options = [{ value: '', label: 'Any' }, 0, false];
    const select = await fixture<any>(html`<nemo-select .options=${options}></nemo-select>`);
    for (const [value, shown] of [
      [undefined, 'Select…'],
      ['', 'Any'],
      [0, '0'],
      [false, 'false'],
      [null, 'Select…'],
    ]) {
      select.value = value;
      await settle();
      expect(shownBy(select)).to.equal(shown);
    }
  });

  it('moves by arrows and by spelling, and chooses only on Enter, Space or Tab', async () => {
    const options = ['New Delhi', { value: 'Newark', disabled: true }, 'New York', 'Oslo'];
    const select = await fixture<NemoSelect>(html`<nemo-select .options=${options}></nemo-select>`);
    select.focus();
    await press('Space', 'ArrowDown');
    expect(active(select)).to.equal('New York');
    await press('Escape');
    expect([select.open, select.value]).to.eql([false, undefined]);
    await press('End', 'Space');
    expect([select.open, select.value]).to.eql([false, 'Oslo']);
    // Made by hand, so that a busy machine cannot put a pause between the letters.
    const keys = [...'new y'].map((key) => new KeyboardEvent('keydown', { key }));
    for (const event of keys) focused()!.dispatchEvent(event);
    await press('Tab');
    expect([select.open, select.value]).to.eql([false, 'New York']);
  });

  it('is chosen from with the mouse inside a label, and opens at its value', async () => {
    const options = Array.from({ length: 80 }, (_, index) => `node-${index}`);
    const label = await fixture(
      html`<label>Node <nemo-select .options=${options} value="node-60"></nemo-select></label>`,
    );
    const select = label.querySelector('nemo-select')!;
    await click(select);
    await until(() => select.shadowRoot!.querySelector('#list')!.scrollTop > 0);
    await click(select.shadowRoot!.querySelector('#option-58')!);
    expect([select.value, select.open, focused()!.role]).to.eql(['node-58', false, 'combobox']);
  });
});
