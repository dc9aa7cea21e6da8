import { expect } from 'chai';
import { prefer } from '../../../components/src/testing/index.js';
import { layout, mount, until } from '../testing/mount.js';

const token = (element: Element, name: string) =>
  getComputedStyle(element).getPropertyValue(`--nemo-${name}`).toLowerCase();
const themed = (theme: string) =>
  layout(
    '<button id="b"/>',
    `<app><window><header-bar theme-toggle="true"/></window>${theme}</app>`,
  );

describe('themes', () => {
  afterEach(() => prefer({ colorScheme: 'light' }));

  it('come by spaced or hyphenated name, dark unless the config says otherwise, and differ side by side', async () => {
    const apps = [
      await mount(themed('<theme name="Tokyo Night"/>')),
      await mount(themed('<theme name="kanagawa-dragon"/>')),
      await mount(themed('<theme name="nord" mode="light"/>')),
    ];
    expect(apps.map((app) => token(app, 'color-background'))).to.eql([
      '#1a1b26',
      '#181616',
      '#eceff4',
    ]);
    expect([token(document.body, 'color-background'), document.adoptedStyleSheets.length]).to.eql([
      '',
      0,
    ]);
  });

  it('follow the system live', async () => {
    const app = await mount(themed(''));
    expect(token(app, 'color-background')).to.equal('#f5f8fa');
    await prefer({ colorScheme: 'dark' });
    await until(() => token(app, 'color-background') === '#0a0f14');
    expect([getComputedStyle(app).colorScheme, app.component('header-bar').mode]).to.eql([
      'dark',
      'dark',
    ]);
  });

  it('take `extend`, `roundness` and `font-family`', async () => {
    const app = await mount(
      themed(
        '<theme name="nord" roundness="2" font-family="Fira Code"><extend background="#101010"><color key="ring" value="#ffcc00"/></extend></theme>',
      ),
    );
    expect(['color-background', 'color-focus', 'radius'].map((name) => token(app, name))).to.eql([
      '#101010',
      '#ffcc00',
      '2px',
    ]);
    expect(getComputedStyle(app.component('b')).fontFamily).to.contain('Fira Code');
  });

  it("let the attributes win over the config, and the header's toggle over both, without redrawing", async () => {
    const app = await mount(themed('<theme name="nord"/>'));
    const button = app.component('b');
    app.setAttribute('theme', 'gruvbox');
    app.setAttribute('mode', 'light');
    await app.ready;
    expect(token(app, 'color-background')).to.equal('#fbf1c7');
    app.component('header-bar').shadowRoot.querySelector('[part=toggle]').click();
    await app.reload();
    expect([token(app, 'color-background'), app.component('b') === button]).to.eql([
      '#282828',
      true,
    ]);
  });

  it("take the page's tokens when the app names none", async () => {
    const app = await mount(themed(''));
    app.parentElement!.style.setProperty('--nemo-color-primary', '#123456');
    await app.reload();
    expect(token(app.component('b'), 'color-primary')).to.equal('#123456');
  });

  it("come from a project's theme set", async () => {
    const set = {
      name: 'Mine',
      themes: [
        {
          name: 'Mine Dark',
          mode: 'dark',
          colors: { background: '#001122', foreground: '#eeeeee' },
        },
      ],
    };
    const app = await mount(
      `<themes><theme-set src="mine.json"/></themes><app><theme name="mine"/></app>`,
      { fetch: async () => Response.json(set) },
    );
    expect(token(app, 'color-background')).to.equal('#001122');
  });

  it('warn of a mistyped name, and keep the default', async () => {
    const app = await mount(themed('<theme name="nordd"/>'));
    expect([app.diagnostics[0]!.hint, token(app, 'color-background')]).to.eql([
      'did you mean `nord`?',
      '#0a0f14',
    ]);
  });
});
