import { expect } from 'chai';
import { html } from 'lit';
import '../stack/define.js';
import { click, fixture, part, record, settle, until } from '../testing/index.js';
import './define.js';

const draw = () =>
  fixture<any>(
    html`<nemo-app-shell width="700" height="300" sidenav-width="180">
      <nemo-app-footer>Footer</nemo-app-footer>
      <nemo-app-sidenav collapsible
        ><nemo-sidenav-item label="A" target="a"></nemo-sidenav-item
        ><nemo-sidenav-item label="B" target="b"></nemo-sidenav-item
      ></nemo-app-sidenav>
      <nemo-stack slot="header" height="52"></nemo-stack>
      <nemo-app-content
        ><nemo-page id="a"><nemo-stack height="900"></nemo-stack></nemo-page
        ><nemo-page id="b"><nemo-stack padding="8"></nemo-stack></nemo-page
      ></nemo-app-content>
    </nemo-app-shell>`,
  );
const size = (shell, selector) =>
  `${shell.querySelector(selector).offsetWidth}x${shell.querySelector(selector).offsetHeight}`;

describe('nemo-app-shell', () => {
  it('has the main landmark, unless it is embedded in that of a page', async () => {
    expect((await draw()).querySelector('nemo-app-content').role).to.equal('main');

    const main = await fixture<HTMLElement>(html`<main><div></div></main>`);
    const embedded = document.createElement('nemo-app-content');
    main.firstElementChild!.attachShadow({ mode: 'open' }).append(embedded);
    await embedded.updateComplete;
    expect(embedded.role).to.equal(null);
  });

  it('shares a fixed height with a page that scrolls, and otherwise grows with it', async () => {
    const shell = await draw();
    const sizes = ['nemo-app-sidenav', '[slot]', '#a', 'nemo-app-footer'].map((region) =>
      size(shell, region),
    );
    expect(sizes).to.eql(['180x268', '520x52', '520x216', '700x32']);
    expect(shell.querySelector('#a').scrollHeight).to.equal(948);
    shell.height = undefined;
    await settle();
    expect(size(shell, '#a')).to.equal('520x948');
  });

  it("changes page before the item's own click, and takes the first for an unknown id", async () => {
    const shell = await draw();
    const [first, second] = shell.querySelectorAll('nemo-sidenav-item');
    const [changes, seen] = [record(shell, 'change'), []];
    second.addEventListener('click', () => seen.push(shell.page));
    expect(first.current).to.be.true;
    await click(second);
    expect([seen, size(shell, '#a'), size(shell, '#b > *')]).to.eql([['b'], '0x0', '520x16']);
    shell.page = 'missing';
    await settle();
    expect([shell.querySelector('#a').active, first.current, second.current]).to.eql([
      true,
      true,
      false,
    ]);
    expect(changes.map(({ detail }) => detail.value)).to.eql(['b']);
  });

  it('keeps collapsed in step with its sidenav', async () => {
    const shell = await draw();
    await click(part(shell.querySelector('nemo-app-sidenav'), 'toggle'));
    expect(shell.collapsed).to.be.true;
    shell.collapsed = false;
    await settle();
    expect(size(shell, 'nemo-app-sidenav')).to.equal('180x268');
  });

  it('gives the page the whole width when narrow', async () => {
    const shell = await draw();
    shell.width = 360;
    await until(() => size(shell, '#a') === '360x216');
    expect(size(shell, 'nemo-app-sidenav')).to.equal('48x52');
  });
});
