import { expect } from 'chai';
import { html } from 'lit';
import { click, fixture, part, record } from '../testing/index.js';
import './define.js';

describe('nemo-button-group', () => {
  it('reports array and child buttons alike, and joins them into one piece', async () => {
    const group = await fixture(
      html`<nemo-button-group attached items='[{"label": "Start", "value": "up"}]'>
        <nemo-button label="Pause"></nemo-button><nemo-button>Stop</nemo-button>
      </nemo-button-group>`,
    );
    const selects = record(group, 'nemo-select');
    const buttons = [group.shadowRoot!.querySelector('nemo-button')!, ...group.children];
    for (const button of buttons) await click(button);
    expect(selects.map((event) => event.detail.value)).to.eql(['up', 'Pause', 'Stop']);
    expect(buttons.map((button) => getComputedStyle(part(button, 'button')).borderRadius)).to.eql([
      '6px 0px 0px 6px',
      '0px',
      '0px 6px 6px 0px',
    ]);
  });
});
