import { expect } from 'chai';
import { layout, mount } from '../testing/mount.js';

const labels = (count: number) => '<label text="line"/>'.repeat(count);
const heightOf = (app, id: string) => app.component(id).getBoundingClientRect().height;

describe('the layout rule', () => {
  for (const [name, stack, grows] of [
    ['has `flex`', '<stack id="s" flex="1"/>', true],
    ['has `scroll`', '<stack id="s" scroll="true"/>', true],
    ['holds something that grows', '<stack id="s"><stack><panel flex="1"/></stack></stack>', true],
    [
      'is a row with a region that grows',
      `<stack id="s" direction="horizontal"><stack flex="1">${labels(1)}</stack></stack>`,
      true,
    ],
    ['is plain', `<stack id="s">${labels(1)}</stack>`, false],
    [
      'is a toolbar with a wide field',
      '<stack id="s" direction="horizontal"><input flex="1"/><button/></stack>',
      false,
    ],
  ] as const) {
    it(`${grows ? 'grows' : 'does not grow'} a stack that ${name}`, async () => {
      const app = await mount(layout(stack + labels(1)), {}, 500);
      expect(heightOf(app, 's') > 300).to.equal(grows);
    });
  }

  it("grows the root's only child, and draws no header unless one is declared", async () => {
    const app = await mount(layout(`<stack id="s" padding="0">${labels(1)}</stack>`), {}, 500);
    expect([heightOf(app, 's'), app.shadowRoot!.querySelector('nemo-header-bar')]).to.eql([
      500,
      null,
    ]);
  });

  it('scrolls the root under the header when the page gives a height', async () => {
    const app = await mount(
      layout(
        `${labels(40)}<label id="end" text="end"/>`,
        '<app><window><header-bar/></window></app>',
      ),
      {},
      300,
    );
    app.component('end').scrollIntoView({ block: 'nearest' });
    const [box, end, header] = [app, app.component('end'), app.component('header-bar')].map(
      (element) => element.getBoundingClientRect(),
    );
    expect([box.height, header.top === box.top, end.bottom <= box.bottom, end.height]).to.eql([
      300,
      true,
      true,
      20,
    ]);
  });

  it('scrolls a `scroll` stack by itself', async () => {
    const app = await mount(
      layout(
        `<stack direction="horizontal"><panel width="100"/><stack id="s" scroll="true">${labels(40)}</stack></stack>`,
      ),
      {},
      300,
    );
    expect([heightOf(app, 's'), app.component('s').scrollHeight > 800]).to.eql([300, true]);
  });

  it('is as tall as its content otherwise', async () => {
    const app = await mount(
      layout(
        `<stack id="s" flex="1" spacing="0" padding="0"><stack scroll="true" spacing="0">${labels(40)}</stack></stack>`,
      ),
    );
    expect(app.getBoundingClientRect().height).to.equal(800);
  });

  it("is not reached by the page's text styles", async () => {
    const app = await mount('<label id="a" text="x"/>');
    app.parentElement!.style.cssText =
      'font-size: 40px; letter-spacing: 9px; text-transform: uppercase';
    const { fontSize, letterSpacing, textTransform } = getComputedStyle(app.component('a'));
    expect([fontSize, letterSpacing, textTransform]).to.eql(['14px', 'normal', 'none']);
  });
});
