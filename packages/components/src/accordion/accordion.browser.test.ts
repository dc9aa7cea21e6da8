import { expect } from 'chai';
import { html } from 'lit';
import { click, fixture, part, press, record, settle } from '../testing/index.js';
import './define.js';

const draw = () =>
  fixture<any>(
    html`<nemo-accordion
      ><nemo-accordion-item title="A" open><input /></nemo-accordion-item>
      <nemo-accordion-item title="B" disabled></nemo-accordion-item
      ><nemo-accordion-item title="C"></nemo-accordion-item
    ></nemo-accordion>`,
  );
const open = (items) =>
  [...items]
    .filter((item) => item.open)
    .map((item) => item.title)
    .join();

describe('nemo-accordion', () => {
  it('keeps one item open, and tells the one that it closes', async () => {
    const accordion = await draw();
    const [changes, closings] = [
      record(accordion, 'change'),
      record(accordion.children[0], 'change'),
    ];
    await click(part(accordion.children[2], 'button'));
    expect(open(accordion.children)).to.equal('C');
    accordion.children[0].open = true;
    await settle();
    expect(open(accordion.children)).to.equal('A');
    expect(changes.map(({ detail }) => detail)).to.eql([{ value: 'C', index: 2, open: true }]);
    expect(closings.map(({ detail }) => detail.value)).to.eql([false]);
  });

  it('draws an array, and keeps what the user opened when the array is refreshed', async () => {
    const items = () => [{ title: 'A', content: 'a', open: true }, { title: 'B' }];
    const accordion = await fixture<any>(
      html`<nemo-accordion multiple .items=${items()}></nemo-accordion>`,
    );
    const drawn = accordion.shadowRoot.querySelectorAll('nemo-accordion-item');
    await click(part(drawn[1], 'button'));
    accordion.items = items();
    await settle();
    expect([open(drawn), part(drawn[0], 'body').textContent]).to.eql(['A,B', 'a']);
  });

  it('moves between titles with the arrows, but not from inside an item', async () => {
    const accordion = await draw();
    accordion.children[0].focus();
    await press('ArrowDown');
    expect(document.activeElement.title).to.equal('C');
    accordion.querySelector('input').focus();
    await press('End');
    expect(document.activeElement.localName).to.equal('input');
  });
});
