import { topmostModal } from '../internal/overlay/modals.js';
import { expect } from 'chai';
import { html } from 'lit';
import '../button/define.js';
import '../router/define.js';
import {
  click,
  deepElements,
  fixture,
  focused,
  part,
  press,
  record,
  settle,
  until,
} from '../testing/index.js';
import './define.js';

async function draw() {
  const app = await fixture(
    html`<div>
      <nemo-sidenav collapsible width="240" breakpoint="500">
        <nemo-sidenav-item id="home" label="Home"></nemo-sidenav-item><button>Sign out</button>
        <nemo-sidenav-group label="More" collapsible
          ><nemo-sidenav-item label="Logs"></nemo-sidenav-item
        ></nemo-sidenav-group>
      </nemo-sidenav>
    </div>`,
  );
  return {
    app,
    nav: app.querySelector('nemo-sidenav'),
    items: [...app.querySelectorAll('nemo-sidenav-item')],
  };
}
const current = (root) =>
  deepElements(root)
    .filter((node) => node.ariaCurrent)
    .map((node) => node.textContent.trim());

describe('nemo-sidenav', () => {
  it('makes the pressed item current, and unfolds the group of one chosen by code', async () => {
    const { nav, items } = await draw();
    const changes = record(nav, 'change');
    await click(items[0]);
    expect([current(nav), items[1].checkVisibility()]).to.eql([['Home'], false]);
    nav.value = 'Logs';
    await settle();
    expect([current(nav), items[1].checkVisibility()]).to.eql([['Logs'], true]);
    expect(changes.map(({ detail }) => detail.value)).to.eql(['home']);
  });

  it('puts other children in the footer, and takes booleans for its side borders', async () => {
    const { nav } = await draw();
    expect(nav.querySelector('button').assignedSlot.name).to.equal('footer');
    Object.assign(nav, { borderLeft: true, borderRight: 'false' });
    await settle();
    expect(getComputedStyle(nav).borderWidth).to.equal('0px 0px 0px 1px');
  });

  it('collapses to a rail whose items keep their names', async () => {
    const { nav, items } = await draw();
    const toggles = record(nav, 'nemo-toggle');
    expect(nav.offsetWidth).to.equal(240);
    await click(part(nav, 'toggle'));
    expect([nav.offsetWidth, toggles[0].detail.value]).to.eql([48, true]);
    expect([part(items[1], 'link').title, items[1].checkVisibility()]).to.eql(['Logs', true]);
  });

  it('fits a button with an icon onto the rail', async () => {
    const nav = await fixture(
      html`<nemo-sidenav collapsed
        ><nemo-button icon="menu" label="Toggle"></nemo-button
      ></nemo-sidenav>`,
    );
    expect(part(nav.children[0], 'button').offsetWidth).to.equal(32);
  });

  it('is a drawer in a narrow app, which a pick, Escape, the backdrop or widening closes', async () => {
    const { app, nav, items } = await draw();
    app.style.width = '360px';
    const menu = await until(() => part(nav, 'menu'));
    for (const dismiss of [() => click(items[0]), () => press('Escape'), () => click([700, 20])]) {
      await click(menu);
      expect(items[0].checkVisibility()).to.be.true;
      await dismiss();
      expect(items[0].checkVisibility()).to.be.false;
    }
    await click(menu);
    expect(document.activeElement.id).to.equal('home');
    await press('Escape');
    expect(focused() === menu).to.be.true;

    await click(menu);
    app.style.width = '';
    await until(() => nav.offsetWidth === 240);
    expect([topmostModal(), items[0].checkVisibility()]).to.eql([undefined, true]);
  });

  it('follows a router from an array of items, also below their routes', async () => {
    const items = [
      { label: 'Home', route: '/' },
      { label: 'Hosts', route: '/hosts' },
    ];
    const page = await fixture(
      html`<div>
        <nemo-sidenav .items=${items}></nemo-sidenav
        ><nemo-router default="/hosts/db-1"></nemo-router>
      </div>`,
    );
    expect(current(page)).to.eql(['Hosts']);
    await click(page.children[0].shadowRoot.querySelector('nemo-sidenav-item'));
    expect([current(page), page.querySelector('nemo-router').path]).to.eql([['Home'], '/']);
  });
});
