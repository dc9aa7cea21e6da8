import { expect } from 'chai';
import { html } from 'lit';
import { fixture, part, until } from '../testing/index.js';
import './define.js';

describe('nemo-list', () => {
  it('draws text, rows and anything else as text', async () => {
    const items = ['<b>a</b>', { name: 'b', value: 0 }, { other: 1 }, 7];
    const list = await fixture(html`<nemo-list .items=${items}></nemo-list>`);
    const rows = [...list.shadowRoot.querySelectorAll('nemo-list-item')];
    expect(rows.map((row) => part(row, 'body').textContent.trim())).to.eql([
      '<b>a</b>',
      'b',
      '{"other":1}',
      '7',
    ]);
    expect([rows[1].role, part(rows[1], 'value').innerText]).to.eql(['listitem', '0']);
  });

  it('says that it is empty until a child comes', async () => {
    const list = await fixture(html`<nemo-list .items=${null}></nemo-list>`);
    expect(part(list, 'placeholder').textContent).to.equal('No data');
    list.append(document.createElement('nemo-list-item'));
    await until(() => !part(list, 'placeholder'));
  });
});
