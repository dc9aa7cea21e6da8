import { expect } from 'chai';
import { html } from 'lit';
import { formSuite } from '../testing/form-suite.js';
import { click, fixture, part, press, settle, until } from '../testing/index.js';
import './define.js';
import type { NemoCheckbox } from './define.js';

formSuite({
  tag: 'nemo-checkbox',
  preset: [{ checked: '', value: 'yes' }, 'yes'],
  edit: () => press('Space'),
  edited: 'on',
});

describe('nemo-checkbox', () => {
  it('fires one click and one change, with the new state, wherever it is clicked', async () => {
    const page = await fixture(
      html`<div>
        <nemo-checkbox label="Paging"></nemo-checkbox>
        <nemo-checkbox>Slotted text that is long</nemo-checkbox>
        <label><nemo-checkbox></nemo-checkbox> <span>Wrapping label</span></label>
      </div>`,
    );
    const [labelled, slotted, wrapped] = page.querySelectorAll('nemo-checkbox') as any;
    const ways: [any, () => unknown][] = [
      [labelled, () => click(part(labelled, 'control'))],
      [labelled, () => click(labelled.shadowRoot.querySelector('span'))],
      [labelled, () => labelled.click()],
      [slotted, () => click(slotted)],
      [wrapped, () => click(page.querySelector('span')!)],
      [wrapped, () => click(part(wrapped, 'control'))],
    ];
    for (const [box, act] of ways) {
      const seen: unknown[] = [];
      const expected = !box.checked;
      for (const name of ['click', 'change'])
        box.addEventListener(name, () => seen.push([name, box.checked]));
      await act();
      await settle();
      expect([seen, box.checked, part<any>(box, 'control').checked], String(act)).to.eql([
        [
          ['click', expected],
          ['change', expected],
        ],
        expected,
        expected,
      ]);
    }
  });

  it('stays as it was when the click is cancelled', async () => {
    const box = await fixture<NemoCheckbox>(
      html`<nemo-checkbox
        label="Paging"
        @click=${(event: Event) => event.preventDefault()}
      ></nemo-checkbox>`,
    );
    await click(part(box, 'control'));
    await until(() => !box.checked && !part<HTMLInputElement>(box, 'control').checked);
  });

  it('stops being indeterminate on a click', async () => {
    const box = await fixture<NemoCheckbox>(
      html`<nemo-checkbox label="All" indeterminate></nemo-checkbox>`,
    );
    expect(part(box, 'control').matches(':indeterminate')).to.be.true;
    await click(box);
    expect([box.indeterminate, box.checked]).to.eql([false, true]);
  });
});
