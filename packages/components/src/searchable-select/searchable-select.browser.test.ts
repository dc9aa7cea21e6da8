import { expect } from 'chai';
import { html } from 'lit';
import { formSuite } from '../testing/form-suite.js';
import { click, fixture, part, press, type, until } from '../testing/index.js';
import './define.js';
import type { NemoSearchableSelect } from './define.js';

formSuite({
  tag: 'nemo-searchable-select',
  properties: { options: 'eu, us' },
  preset: [{ value: 'us' }, 'us'],
  edit: () => press('Control+a', 'e', 'Enter'),
  edited: 'eu',
});

const listed = (select: Element) =>
  [...select.shadowRoot!.querySelectorAll('[role=option]')].map((node) => node.textContent.trim());
const note = (select: Element) => select.shadowRoot!.querySelector('.note')!.textContent;
const text = (select: Element) => part<HTMLInputElement>(select, 'input').value;

async function withLoader(debounce = 0) {
  const calls: any[] = [];
  const loader = (query: string, signal: AbortSignal) =>
    new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
  const select = await fixture<NemoSearchableSelect>(
    html`<nemo-searchable-select .loader=${loader} .debounce=${debounce}></nemo-searchable-select>`,
  );
  select.focus();
  return {
    select,
    calls,
    callFor: (query: string) => until(() => calls.find((call) => call.query === query)),
  };
}

describe('nemo-searchable-select', () => {
  it('filters without case or accents, restores on Escape, and clears when emptied', async () => {
    const select = await fixture<NemoSearchableSelect>(
      html`<nemo-searchable-select
        options="São Paulo, Oslo"
        value="Oslo"
      ></nemo-searchable-select>`,
    );
    await click(select);
    await type('paul sao');
    expect(listed(select)).to.eql(['São Paulo']);
    await press('Escape');
    expect([text(select), select.value]).to.eql(['Oslo', 'Oslo']);
    await press('Control+a', 'Backspace', 'Tab');
    expect([text(select), select.value]).to.eql(['', undefined]);
  });

  it('draws only the start of a long list, and says so', async () => {
    const options = Array.from({ length: 1000 }, (_, index) => index);
    const select = await fixture(
      html`<nemo-searchable-select open .options=${options}></nemo-searchable-select>`,
    );
    expect([listed(select).length, note(select)]).to.eql([
      200,
      '800 more. Type to narrow the list.',
    ]);
  });

  it('waits for a pause in typing', async () => {
    const { select, calls } = await withLoader(1e9);
    await type('eu');
    select.debounce = 0;
    await type('w');
    await until(() => calls.length);
    expect(calls.map((call) => call.query)).to.eql(['euw']);
  });

  it('drops a late reply, and keeps the label of what was chosen', async () => {
    const { select, callFor } = await withLoader();
    await type('e');
    const early = await callFor('e');
    await type('u');
    (await callFor('eu')).resolve([{ value: 'eu-1', label: 'Europe' }]);
    await until(() => listed(select).length);
    early.resolve(['stale']);
    await press('Enter');
    expect([early.signal.aborted, select.value]).to.eql([true, 'eu-1']);
    await press('ArrowDown');
    (await callFor('')).resolve(['other']);
    await until(() => listed(select)[0] === 'other');
    expect(text(select)).to.equal('Europe');
  });

  it('shows why loading failed', async () => {
    const { select, callFor } = await withLoader();
    await type('e');
    (await callFor('e')).reject(new Error('HTTP 503'));
    await until(() => note(select) === 'Could not load the options: HTTP 503');
  });
});
