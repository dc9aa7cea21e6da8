import { expect } from 'chai';
import { html } from 'lit';
import '../button/define.js';
import { formSuite } from '../testing/form-suite.js';
import { fixture, part, press, record, settle, type, until } from '../testing/index.js';
import './define.js';
import type { NemoInput } from './define.js';

formSuite({
  tag: 'nemo-input',
  preset: [{ value: 'db' }, 'db'],
  edit: () => type('web'),
  edited: 'web',
});

describe('nemo-input', () => {
  it('fires nemo-submit on Enter only, and never for an input method', async () => {
    const input = await fixture<NemoInput>(html`<nemo-input label="Host"></nemo-input>`);
    const submits = record(input, 'nemo-submit');
    input.focus();
    await type('007');
    part(input, 'input').dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229 }),
    );
    await press('Enter', 'Tab');
    expect(submits.map((event) => event.detail.value)).to.eql(['007']);
  });

  it('can be cleared by code while it has the focus', async () => {
    const input = await fixture<NemoInput>(html`<nemo-input label="Host"></nemo-input>`);
    input.addEventListener('nemo-submit', () => (input.value = ''));
    input.focus();
    await type('db');
    await press('Enter', 'Tab');
    expect([input.value, part<HTMLInputElement>(input, 'input').value]).to.eql(['', '']);
  });

  it('submits on Enter through the submit button, unless that is disabled', async () => {
    const form = await fixture<HTMLFormElement>(
      html`<form @submit=${(event: Event) => event.preventDefault()}>
        <nemo-input label="Host"></nemo-input><nemo-button type="submit" disabled>Save</nemo-button>
      </form>`,
    );
    const [submits, resets] = [record(form, 'submit'), record(form, 'reset')];
    const button = form.querySelector('nemo-button')!;
    form.querySelector('nemo-input')!.focus();
    await press('Enter');
    // Timers run in order, so once this reset has happened any submission has too.
    setTimeout(() => setTimeout(() => form.reset()));
    await until(() => resets.length);
    expect(submits).to.be.empty;
    button.disabled = false;
    await press('Enter');
    await until(() => submits.length === 1);
  });

  it('shows a problem on leaving, not while typing, and drops it when code mends it', async () => {
    const input = await fixture<NemoInput>(
      html`<nemo-input label="Mail" type="email"></nemo-input>`,
    );
    input.focus();
    await type('ops');
    expect([input.validity.typeMismatch, input.matches(':state(user-invalid)')]).to.eql([
      true,
      false,
    ]);
    input.blur();
    await settle();
    expect(part(input, 'input').ariaInvalid).to.equal('true');
    input.value = 'ops@example.com';
    await settle();
    expect(part(input, 'message').textContent).to.equal('');
  });

  it('lets a number be typed through states that are not yet one', async () => {
    const input = await fixture<NemoInput>(
      html`<nemo-input label="Offset" type="number"></nemo-input>`,
    );
    input.focus();
    await type('-1.05e2');
    expect([input.value, input.checkValidity()]).to.eql(['-1.05e2', true]);
  });

  it('gives a form the value that was set a moment ago', async () => {
    const form = await fixture<HTMLFormElement>(
      html`<form><nemo-input name="host"></nemo-input></form>`,
    );
    form.querySelector('nemo-input')!.value = 'db';
    expect(new FormData(form).get('host')).to.equal('db');
  });
});
