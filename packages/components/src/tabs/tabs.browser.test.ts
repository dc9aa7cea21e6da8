import { expect } from 'chai';
import { html } from 'lit';
import { click, fixture, focused, press, record, settle, until } from '../testing/index.js';
import './define.js';

const draw = (dir = 'ltr') =>
  fixture<any>(
    html`<nemo-tabs dir=${dir}>
      <nemo-tab-item label="One">1</nemo-tab-item
      ><nemo-tab-item label="Two" disabled>2</nemo-tab-item>
      <nemo-tab-item label="Three" value="third">3</nemo-tab-item
      ><nemo-tab-item label="Four">4</nemo-tab-item></nemo-tabs
    >`,
  );
const buttons = (tabs) => [...tabs.shadowRoot.querySelectorAll('[role="tab"]')];
const shown = (tabs) =>
  [...tabs.children]
    .filter((body) => body.checkVisibility())
    .map((body) => body.textContent)
    .join();

describe('nemo-tabs', () => {
  it('shows one body, tells it so, and reports only what the user picks', async () => {
    const tabs = await draw();
    const [changes, shows] = [record(tabs, 'change'), record(tabs.children[2], 'nemo-show')];
    expect(shown(tabs)).to.equal('1');
    await click(buttons(tabs)[2]);
    expect([shown(tabs), tabs.activeTab, shows.length]).to.eql(['3', 2, 1]);
    tabs.activeTab = 3;
    await settle();
    expect(shown(tabs)).to.equal('4');
    expect(changes.map(({ detail }) => detail)).to.eql([{ value: 'third', index: 2 }]);
  });

  it('is one tab stop, with arrows that skip disabled tabs and wrap', async () => {
    const tabs = await draw('rtl');
    buttons(tabs)[0].focus();
    for (const [key, body] of [
      ['ArrowLeft', '3'],
      ['End', '4'],
      ['ArrowLeft', '1'],
      ['ArrowRight', '4'],
      ['Home', '1'],
    ]) {
      await press(key);
      expect(shown(tabs), key).to.equal(body);
    }
    await press('Tab');
    expect(focused().role).to.equal('tabpanel');
  });

  it('pairs labels with plain children, and keeps activeTab a name when given one', async () => {
    const tabs = await fixture<any>(
      html`<nemo-tabs active-tab="Source" .tabs=${['Preview', 'Source']}
        ><p>a</p>
        <p>b</p>
        <p>c</p></nemo-tabs
      >`,
    );
    expect(buttons(tabs).map((tab) => tab.textContent.trim())).to.eql([
      'Preview',
      'Source',
      'Tab 3',
    ]);
    expect(shown(tabs)).to.equal('b');
    await click(buttons(tabs)[0]);
    expect([shown(tabs), tabs.activeTab]).to.eql(['a', 'Preview']);
  });

  it('follows items that are renamed or hidden, and survives a wrong index', async () => {
    const tabs = await draw();
    tabs.activeTab = 99;
    tabs.children[0].visible = false;
    tabs.children[2].label = 'Third';
    await until(() => shown(tabs) === '3');
    expect(buttons(tabs).map((tab) => tab.textContent.trim())).to.eql(['Two', 'Third', 'Four']);
  });
});
