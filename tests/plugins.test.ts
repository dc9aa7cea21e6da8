import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../scripts/support/browser.js';
import { repository } from '../scripts/support/run.js';
import { openApp } from './support/static-app.js';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

const config = (names: string[], rest: string) =>
  `<nemo><app title="Plant"><plugins>\n${names.map((name) => `<plugin name="${name}" />`).join('\n')}</plugins></app>${rest}</nemo>`;
const manifest = (name: string, ...capabilities: string[]) =>
  `export const manifest = ${JSON.stringify({ name, version: '1.0.0', capabilities })};`;

test('a plugin adds a component, a source, a script function and a template', async () => {
  const plugin = `${manifest('kit', 'component', 'data-source', 'script-function', 'template')}
    class Knob extends HTMLElement {
      static observedAttributes = ['unit-name'];
      set level(level) { this._level = level; this.textContent = 'Level ' + level; }
      get level() { return this._level; }
      connectedCallback() {
        this.onclick = () => this.dispatchEvent(new CustomEvent('knob-turn', { detail: { value: this.level } }));
      }
    }
    export function register(registry) {
      registry.register_component('big-knob', Knob, { events: { turn: 'knob-turn' } });
      registry.register_source('constant', (options, feed) => feed.message(options.value));
      registry.register_function('triple', async (number) => ({ result: number * 3 }));
      registry.register_template('caption', '<label text="About \${topic}" />');
    }
    export function init(context) {
      context.subscribe('tripled', (value) => context.emit_event('heard', [value, context.get_config('app.title')]));
    }`;
  const app = await openApp(browser, {
    files: {
      '/plugins/kit.js': plugin,
      '/app.xml': config(
        ['kit'],
        `<script>fn turned(id, level) { set_data("tripled", triple(parse_int(level)).result); hide_component(id) }</script>
        <data><source name="fixed" type="constant" value="7" /></data>
        <layout type="stack">
          <big-knob id="knob" unit-name="bar" width="120" bind-level="data.fixed" on-turn="turned" />
          <label id="about" template="caption"><vars topic="pumps" /></label>
        </layout>`,
      ),
    },
  });
  await app.diagnostics().toEqual([]);
  await app.property('about', 'text').toBe('About pumps');
  const knob = app.page.getByText('Level 7');
  expect([await knob.getAttribute('unit-name'), (await knob.boundingBox())!.width]).toEqual([
    'bar',
    120,
  ]);

  await app.element.evaluate((element: any) =>
    element.addEventListener('nemo-plugin', ({ detail }) => element.setData('event', detail)),
  );
  await knob.click();
  await app.data('event').toEqual({ plugin: 'kit', type: 'heard', payload: [21, 'Plant'] });
  await knob.waitFor({ state: 'hidden' });
});

test('a plugin that is absent or throws is reported by name, and the others run on', async () => {
  const plugins = {
    unparsed: 'export const = 1;',
    nameless: 'export function init() {}',
    overreaching: `${manifest('overreaching')} export const register = (r) => r.register_template('x', '');`,
    ticking: `${manifest('ticking')} let n = 0;
      export function tick(context) { context.set_data('ticks', ++n); if (n === 3) throw new Error('worn out'); return 1; }`,
    timed: `${manifest('timed')}
      export function init(context) {
        setTimeout(() => { throw new Error('late'); });
        context.signal.onabort = () => context.set_data('afterStop', true);
      }`,
    steady: `export default { manifest: { name: 'steady', version: '1' }, tick(context) {
      context.set_data('steady', (context.get_data('steady') ?? 0) + 1); return 1; } };`,
  };
  const files = Object.entries(plugins).map(([name, text]) => [`/plugins/${name}.js`, text]);
  const names = ['absent', ...Object.keys(plugins)];
  const app = await openApp(browser, {
    files: { ...Object.fromEntries(files), '/app.xml': config(names, '<layout type="stack" />') },
  });
  const problems = () =>
    app.element.evaluate((element: any) =>
      element.diagnostics
        .sort((a, b) => a.line - b.line)
        .map(({ severity, message }) => `${severity} ${/`(.*?)`/.exec(message)![1]}`),
    );
  await expect
    .poll(problems)
    .toEqual(['warning absent', ...names.slice(1, -1).map((name) => `error ${name}`)]);
  const count = await app.element.evaluate((element: any) => element.getData('steady'));
  await app.data('steady').toBeGreaterThan(count + 5);
  await app.data('ticks').toBe(3);
  await app.data('afterStop').toBeUndefined();
});

test('a plugin keeps running through a reload, and stops when it is no longer listed', async () => {
  const plugin = `${manifest('once')} export function init(context) {
    window.starts = (window.starts ?? 0) + 1; context.signal.onabort = () => (window.stopped = true); }`;
  const layout = '<layout type="stack" />';
  const app = await openApp(browser, {
    files: { '/plugins/once.js': plugin, '/app.xml': config(['once'], layout) },
  });
  const reload = () => app.element.evaluate((element: any) => element.reload());
  const state = () => app.page.evaluate(() => [(window as any).starts, (window as any).stopped]);
  await reload();
  expect(await state()).toEqual([1, undefined]);
  app.files['/app.xml'] = config([], layout);
  await reload();
  expect(await state()).toEqual([1, true]);
});

test('the PID example follows its controls', async () => {
  const folders = { '/app/': join(repository, 'apps/examples/pid') };
  const app = await openApp(browser, { folders }, 'app/app.xml');
  await app.data('pid.process_variable').toBeGreaterThan(25);
  await app.page.getByLabel('Kp').fill('3.5');
  await app.data('pid.kp').toBe(3.5);
  await app.page.getByText('Enable').click();
  await app.data('pid.enabled').toBe(false);
  await app.data('pid.output').toBe(0);
  await app.diagnostics().toEqual([]);
});
