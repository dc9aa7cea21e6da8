import { expect } from 'chai';
import { html } from 'lit';
import '../checkbox/define.js';
import '../input/define.js';
import {
  click,
  expectAccessible,
  fixture,
  focused,
  part,
  press,
  settle,
  type,
} from '../testing/index.js';
import '../textarea/define.js';
import type { NemoForm } from './define.js';
import './define.js';

async function formOf(inside = html``) {
  const form = await fixture<NemoForm>(
    html`<nemo-form title="Task">
      <nemo-input name="title" label="Title" required></nemo-input>
      ${inside}
    </nemo-form>`,
  );
  const requests: any[] = [];
  form.addEventListener('nemo-submit', ({ detail }: any) =>
    detail.respondWith(
      new Promise((resolve, reject) => requests.push({ ...detail, resolve, reject })),
    ),
  );
  return { form, requests, title: form.querySelector('nemo-input')! };
}

describe('nemo-form', () => {
  it('gives typed values, of native controls too, and none of a disabled one', async () => {
    const { form } = await formOf(
      html`<div><nemo-input name="count" type="number" value="0"></nemo-input></div>
        <nemo-input name="blank" type="number"></nemo-input>
        <nemo-input name="code" value="007"></nemo-input>
        <nemo-input name="off" value="x" disabled></nemo-input>
        <nemo-checkbox name="urgent"></nemo-checkbox>
        <nemo-checkbox name="tags" value="a" checked></nemo-checkbox>
        <nemo-checkbox name="tags" value="b"></nemo-checkbox>
        <input name="native" value="n" />`,
    );
    expect(form.values).to.eql({
      title: '',
      count: 0,
      code: '007',
      urgent: false,
      tags: ['a'],
      native: 'n',
    });
  });

  it('sends nothing while a field is invalid, and moves to that field', async () => {
    const { form, requests, title } = await formOf();
    await click(part(form, 'submit'));
    expect([requests, focused()]).to.eql([[], part(title, 'input')]);
    expect(part(title, 'message').textContent).not.to.be.empty;
  });

  it('sends once however often Enter is pressed, and empties itself on success', async () => {
    const { form, requests, title } = await formOf();
    title.focus();
    await type('Ship');
    await press('Enter', 'Enter');
    await click(part(form, 'submit'));
    expect(requests.map(({ value }) => value)).to.eql([{ title: 'Ship' }]);
    requests[0].resolve({ message: 'Created.' });
    await settle();
    await settle();
    expect([title.value, part(form, 'success').textContent!.trim()]).to.eql(['', 'Created.']);
  });

  it('takes Enter in a text area as a new line', async () => {
    const { form, requests, title } = await formOf(
      html`<nemo-textarea name="notes"></nemo-textarea>`,
    );
    title.value = 'Ship';
    form.querySelector('nemo-textarea')!.focus();
    await press('Enter');
    expect([requests, form.values.notes]).to.eql([[], '\n']);
  });

  it("keeps the values on failure, and shows a field's error until it is edited", async () => {
    const { form, requests, title } = await formOf();
    title.value = 'Ship';
    const sending = form.submit();
    const body = { message: 'Not saved.', errors: { title: 'Taken.', owner: 'Unknown.' } };
    requests[0].reject(Object.assign(new Error('422'), { body }));
    await sending;
    await settle();
    expect([title.value, title.error, part<any>(form, 'error').message]).to.eql([
      'Ship',
      'Taken.',
      'Not saved. owner: Unknown.',
    ]);
    await expectAccessible(form);
    await type('!');
    expect(title.error).to.equal(undefined);
  });

  it('keeps what was typed while the request was under way', async () => {
    const { form, requests, title } = await formOf();
    title.value = 'First';
    const sending = form.submit();
    title.value = 'Second';
    requests[0].resolve();
    await sending;
    expect(title.value).to.equal('Second');
  });
});
