import { expect } from 'chai';
import { html } from 'lit';
import '../nav-link/define.js';
import { click, fixture, part, press, record, settle, until } from '../testing/index.js';
import './define.js';

/** Draws a router and two links, and logs the router's events from the very first. */
async function draw(history = 'memory') {
  const log: string[] = [];
  const note = (event) =>
    log.push(`${event.type.slice(5)} ${event.detail?.path ?? event.target.id}`);
  const page = await fixture(
    html`<div>
      <nemo-nav-link route="/hosts/db 1" label="db"></nemo-nav-link
      ><nemo-nav-link route="/" router="main" label="Home"></nemo-nav-link>
      <nemo-router id="other"></nemo-router>
      <nemo-router id="main" primary history=${history} @nemo-navigate=${note}>
        <nemo-route id="home" path="/" @nemo-enter=${note} @nemo-leave=${note}></nemo-route>
        <nemo-route
          id="host"
          path="/hosts/:name"
          @nemo-enter=${note}
          @nemo-leave=${note}
        ></nemo-route>
      </nemo-router>
    </div>`,
  );
  const router = page.querySelector<any>('#main');
  return {
    router,
    log,
    links: [...page.querySelectorAll('nemo-nav-link')],
    active: () =>
      [...router.children]
        .filter((route) => route.active)
        .map((route) => route.id)
        .join(),
  };
}

afterEach(() => history.replaceState(null, '', location.pathname + location.search));

describe('nemo-router', () => {
  it('fires navigate, leave and enter in order, also within one route', async () => {
    const { router, log, active } = await draw();
    expect(log.splice(0)).to.eql(['navigate /', 'enter home']);
    router.navigate('/hosts/a');
    router.navigate('hosts/a/');
    router.navigate('/hosts/b');
    expect(log).to.eql([
      'navigate /hosts/a',
      'leave home',
      'enter host',
      'navigate /hosts/b',
      'leave host',
      'enter host',
    ]);
    expect([router.path, router.params, active(), location.hash]).to.eql([
      '/hosts/b',
      { name: 'b' },
      'host',
      '',
    ]);
    router.navigate('/nowhere');
    expect([active(), router.params]).to.eql(['', {}]);
  });

  it('goes back and forward, and drops the way forward on a new path', async () => {
    const { router } = await draw();
    const steps = [
      ['navigate', '/a', '/a'],
      ['back', '', '/'],
      ['back', '', '/'],
      ['forward', '', '/a'],
      ['back', '', '/'],
      ['navigate', '/b', '/b'],
      ['forward', '', '/b'],
    ];
    for (const [method, argument, path] of steps) {
      router[method](argument);
      expect(router.path).to.equal(path);
    }
  });

  it('finishes one move before a redirect, and ends a loop of them', async () => {
    const { router, log } = await draw();
    router.addEventListener('nemo-navigate', () => router.navigate('/'), { once: true });
    router.navigate('/hosts/a');
    expect(log.slice(2)).to.eql([
      'navigate /hosts/a',
      'leave home',
      'enter host',
      'navigate /',
      'leave host',
      'enter home',
    ]);

    const { warn } = console;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    router.addEventListener('nemo-navigate', () => router.navigate(`${router.path}x`));
    router.navigate('/x');
    console.warn = warn;
    expect(warnings).to.have.length(1);
  });

  it('is moved by links, which show where it is', async () => {
    const { router, links } = await draw();
    const current = () => links.map((link) => part(link, 'link').ariaCurrent);
    expect(current()).to.eql([null, 'page']);
    links[0].focus();
    await press('Enter');
    expect([router.params.name, current(), location.hash]).to.eql(['db 1', ['page', null], '']);
  });

  it('keeps its path in the URL with hash history', async () => {
    history.replaceState(null, '', '#/hosts/deep');
    const { router, log, links } = await draw('hash');
    expect(log).to.eql(['navigate /hosts/deep', 'enter host']);
    await click(links[0]);
    expect([location.hash, router.params.name]).to.eql(['#/hosts/db%201', 'db 1']);
    router.back();
    await until(() => router.path === '/hosts/deep');
    location.hash = '#anchor';
    expect(router.path).to.equal('/hosts/deep');
    location.hash = '#/';
    await until(() => router.path === '/');
  });

  it('shows a route that arrives late, and starts where it was sent before it was drawn', async () => {
    const page = await fixture(html`<div></div>`);
    const router = page.appendChild(document.createElement('nemo-router'));
    const moves = record(router, 'nemo-navigate');
    router.navigate('/late');
    await settle();
    expect(moves.map(({ detail }) => detail.path)).to.eql(['/late']);
    const route = Object.assign(document.createElement('nemo-route'), { path: '/late' });
    const entries = record(route, 'nemo-enter');
    router.append(route);
    await until(() => route.checkVisibility());
    expect(entries).to.have.length(1);
  });
});
