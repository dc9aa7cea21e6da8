import { expect } from 'chai';
import { html } from 'lit';
import { formSuite } from '../testing/form-suite.js';
import { fixture, part, type } from '../testing/index.js';
import './define.js';
import type { NemoDateInput } from './define.js';

formSuite({
  tag: 'nemo-date-input',
  properties: { type: 'time' },
  preset: [{ value: '08:15' }, '08:15'],
  // The order of the fields depends on the browser's language, so the picker's part is played here.
  async edit(control) {
    const native = part<HTMLInputElement>(control, 'input');
    native.value = '09:30';
    for (const name of ['input', 'change']) native.dispatchEvent(new Event(name));
  },
  edited: '09:30',
});

describe('nemo-date-input', () => {
  it('keeps a half-typed date, and checks a whole one against its range', async () => {
    const input = await fixture<NemoDateInput>(
      html`<nemo-date-input max="2026-01-01"></nemo-date-input>`,
    );
    input.focus();
    await type('0303');
    input.hint = 'Redrawn meanwhile';
    await type('2026');
    expect([input.value, input.validity.rangeOverflow]).to.eql(['2026-03-03', true]);
  });

  for (const [kind, shown] of [
    ['date', '2026-03-14'],
    ['time', '09:30'],
    ['datetime-local', '2026-03-14T09:30'],
  ]) {
    it(`shows the ${kind} of a whole timestamp`, async () => {
      const input = await fixture(
        html`<nemo-date-input type=${kind} value="2026-03-14T09:30:12Z"></nemo-date-input>`,
      );
      expect(part<HTMLInputElement>(input, 'input').value).to.equal(shown);
    });
  }
});
