import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../scripts/support/browser.js';
import { repository } from '../scripts/support/run.js';
import { appOn, openApp } from './support/static-app.js';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

const config = (layout: string, head = '<script src="./scripts" />') =>
  `<nemo>\n${head}\n<layout type="stack">${layout}</layout></nemo>`;
const button = (handler: string) =>
  `<button id="${handler}" label="${handler}" on-click="${handler}" />`;
const open = (layout: string, handlers: string, files = {}, head?: string) =>
  openApp(browser, {
    files: { '/app.xml': config(layout, head), '/scripts/handlers.rhai': handlers, ...files },
  });
const example = (name: string) =>
  openApp(
    browser,
    { folders: { '/app/': join(repository, 'apps/examples', name) } },
    'app/app.xml',
  );

describe('finding scripts', () => {
  test('a folder, a file, an inline script, a module and on-load work together', async () => {
    const head = `<script src="./scripts" on-load="boot" /><script src="extra.rhai" />
      <script>fn inline() { set_data("log", get_data("log") + "i") }</script>`;
    const app = await open(
      ['tools::save', 'inline', 'single'].map(button).join(''),
      'let start = "b"; fn boot(id, data) { set_data("log", `${start}:${id}:${data}:`) }',
      {
        '/scripts/tools.rhai': 'import "lib/text" as text; fn save(id) { text::add(id) }',
        '/scripts/lib/text.rhai': 'fn add(more) { set_data("log", get_data("log") + more) }',
        '/extra.rhai': Buffer.from(
          '\uFEFFfn single(id, data) {\r\n set_data("log", get_data("log") + "é" + data) }',
          'utf16le',
        ),
      },
      head,
    );
    expect(await app.element.evaluate((element: any) => element.getData('log'))).toBe(
      'b:app:load:',
    );
    for (const id of ['tools::save', 'inline', 'single']) await app.click(id);
    await app.data('log').toBe('b:app:load:tools::saveiéclick');
    await app.diagnostics().toEqual([]);
  });

  test('an app whose scripts are missing gets a warning, and no engine', async () => {
    const app = await openApp(browser, { files: { '/app.xml': config(button('save')) } });
    await app
      .diagnostics()
      .toMatchObject([{ severity: 'warning', code: 'missing-script', line: 2 }]);
    const withScript = await open(button('save'), 'fn save() {}');
    const extra = withScript.host.requests.filter((path) => !app.host.requests.includes(path));
    expect(extra).toContainEqual(expect.stringContaining('runner'));
  });

  test('a transform that is no field may name a function', async () => {
    const bound = (id: string, transform: string) =>
      `<label id="${id}"><binding source="data.reading" target="text" transform="${transform}" /></label>`;
    const app = await open(
      bound('field', 'level') + bound('scripted', 'percent') + bound('failing', 'twice'),
      'fn boot() { set_data("reading", #{ level: 0.5 }) } fn level(value) { "not the field" }',
      { '/scripts/transforms.rhai': 'fn percent(r) { `${r.level * 100}%` } fn twice(n) { n * 2 }' },
      '<script src="./scripts" on-load="boot" />',
    );
    await app.property('scripted', 'text').toBe('50%');
    await app.property('field', 'text').toBe('0.5');
    await app.property('failing', 'text').toBe('{"level":0.5}');
  });
});

describe('host functions', () => {
  test('read and change components and data with their types', async () => {
    const app = await open(
      `${button('run')}<label id="count" text="4" /><panel id="box" /><input id="name" value="7" />`,
      `fn run(id) {
        let seen = [
          get_component_property("box", "visible") == "true", get_component_property("box", "visible") == true,
          get_component_property("box", "made_up"), get_component_property("absent", "text"),
          get_component_property("count", "text"), get_component_text("count"),
          get_component_property("name", "value"), get_config("app.title"), get_config("variable.site.default"),
        ];
        set_component_property("box", "made_up", [1.0]);
        set_component_property("count", "text", 5);
        set_data("ratio", #{ of: 2.0 });
        set_data("__proto__.polluted", true);
        seen += [get_component_property("box", "made_up"), get_component_property("count", "text")];
        seen += [get_data("ratio.of") / 4, get_data("constructor"), get_data("__proto__")];
        set_data("seen", seen.to_debug());
        hide_component("box"); disable_component("name"); set_component_text(id, "Done");
      }`,
      {},
      '<app title="Probe" /><variable name="site" default="north" /><script src="./scripts" />',
    );
    await app.click('run');
    await app
      .data('seen')
      .toBe(
        '[true, true, (), (), 4, "4", "7", "Probe", "north", [1.0], 5, 0.5, (), #{"polluted": true}]',
      );
    await app.property('box', 'visible').toBe(false);
    await app.property('name', 'disabled').toBe(true);
    await app.property('run', 'label').toBe('Done');
    expect(await app.page.evaluate(() => 'polluted' in {})).toBe(false);
  });

  test('read a default where nothing was set, and what the user has changed', async () => {
    const app = await open(
      `${button('run')}<checkbox id="tick" label="Tick" on-click="note" /><slider id="level" label="Level" on-change="note" />`,
      `fn note(id, value) { set_data(id, \`\${value}\`) }
       fn run(id) {
         set_data("seen", [
           get_component_property(id, "disabled"), get_component_property(id, "variant"), get_component_property(id, "width"),
           get_component_property("tick", "checked"), get_component_property("level", "value"),
         ].to_debug());
       }`,
    );
    await app.page.getByText('Tick').click();
    await app.page.locator('#level input').press('ArrowRight');
    await app.data('tick').toBe('true');
    await app.data('level').toBe('1');
    await app.click('run');
    await app.data('seen').toBe('[false, "secondary", (), true, 1]');
  });

  test('create, update and remove components', async () => {
    const app = await open(
      `${button('make')}<stack id="list" />`,
      `fn make() {
        let kind = "ta" + "g";
        set_data("made", create_component("list", kind, #{ label: "new" }));
        create_component_with_id("list", "drop", "button", #{ label: "a", handlers: #{ click: "drop" } });
        update_component("drop", #{ label: "Drop" });
        set_data("failed", create_component("nowhere", "label", #{}));
      }
      fn drop(id) { remove_component(id) }`,
    );
    await app.click('make');
    await app.data('made').toBe('__dyn_0');
    await app.data('failed').toBe('');
    await app.page.getByText('new', { exact: true }).waitFor();
    await app.page.getByRole('button', { name: 'Drop' }).click();
    await app.property('drop', 'label').toBeUndefined();
    await app
      .diagnostics()
      .toMatchObject([{ severity: 'warning', message: expect.stringContaining('nowhere') }]);
  });

  test('navigate, notify, refresh and restyle', async () => {
    let fetches = 0;
    const app = await open(
      `${button('run')}${button('undo')}<router id="pages" default="/"><route path="/" /><route path="/next" /></router>`,
      `fn run() { navigate("/next"); notify("<b>Saved</b>", "success"); refresh("count"); set_theme("nord"); set_roundness(11) }
       fn undo() { back("pages") }`,
      { '/count': (_request, response) => response.end(`${++fetches}`) },
      '<script src="./scripts" /><data><source name="count" type="http" url="count" /></data>',
    );
    const token = (name: string) =>
      app.element.evaluate(
        (element, name) => getComputedStyle(element).getPropertyValue(name),
        name,
      );
    const background = await token('--nemo-color-background');
    await app.data('count').toBe(1);
    // The toast goes by itself, so it is looked for first.
    await Promise.all([app.page.getByText('<b>Saved</b>').waitFor(), app.click('run')]);
    await app.data('route.pages.path').toBe('/next');
    await app.data('count').toBe(2);
    await expect.poll(() => token('--nemo-color-background')).not.toBe(background);
    await expect.poll(() => token('--nemo-radius')).toBe('11px');
    await app.click('undo');
    await app.data('route.pages.path').toBe('/');
  });

  test('publish sends a value to a sink', async () => {
    const bodies: string[] = [];
    const receive = async (request, response) => {
      bodies.push((await request.toArray()).join(''));
      response.end('{}');
    };
    const app = await open(
      button('send'),
      'fn send() { publish("valve", #{ open: true }); publish("absent", 1) }',
      { '/valve': receive },
      '<script src="./scripts" /><data><sink name="valve" type="http" url="valve" /></data>',
    );
    await app.click('send');
    await expect.poll(() => bodies).toEqual(['{"open":true}']);
    await app.diagnostics().toMatchObject([{ message: 'No sink is named `absent`.' }]);
  });

  test('a request looks blocking, and holds up no other handler', async () => {
    let answer;
    const echo = async (request, response) => {
      const body = (await request.toArray()).join('');
      const { 'content-type': type, 'x-site': site } = request.headers;
      answer = () => response.writeHead(201).end(JSON.stringify({ body, type, site }));
    };
    const app = await open(
      button('slow') + button('quick'),
      `fn slow() {
        set_data("reply", http_post("echo", "{}", #{ "x-site": "north" }));
        set_data("others", [http_get("absent").status, http_get("broken").keys()]);
      }
      fn quick() { set_data("quick", get_data("reply") == ()) }`,
      { '/echo': echo, '/broken': (request) => request.destroy() },
    );
    await app.click('slow');
    await expect.poll(() => answer).toBeDefined();
    await app.click('quick');
    await app.data('quick').toBe(true);
    answer();
    const body = { body: '{}', type: 'application/json', site: 'north' };
    await app.data('reply').toEqual({ status: 201, ok: true, body });
    await app.data('others').toEqual([404, ['error']]);
  });

  test('events that come while scripts load run afterwards, in order', async () => {
    let release;
    const script = 'fn note(id) { set_data("order", `${get_data("order")}${id}`) }';
    const layout = ['a', 'b']
      .map((id) => `<button id="${id}" label="${id}" on-click="note" />`)
      .join('');
    const app = await open(layout, 'fn note() {}');
    app.files['/scripts/handlers.rhai'] = (_request, response) =>
      (release = () => response.end(script));
    await app.page.reload();
    for (const id of 'bab') await app.click(id);
    await expect.poll(() => release).toBeDefined();
    release();
    await app.data('order').toBe('bab');
  });
});

describe('failures', () => {
  test('each limit ends a handler with a located error, and the app lives on', async () => {
    const faults = {
      spin: 'loop { set_data("n", 1) }',
      dive: 'dive()',
      text: 'let s = "x"; loop { s += s }',
      list: 'let a = [1]; loop { a += a }',
      make: 'loop { create_component("box", "label", #{}) }',
    };
    const functions = Object.entries(faults).map(([name, body]) => `fn ${name}() { ${body} }`);
    const app = await open(
      [...Object.keys(faults), 'fine'].map(button).join('') + '<stack id="box" visible="false" />',
      [...functions, 'fn fine() { set_data("alive", true) }'].join('\n'),
    );
    for (const id of [...Object.keys(faults), 'fine']) {
      await app.element.evaluate((element: any, id) => element.component(id).click(), id);
    }
    await app.data('alive').toBe(true);
    const file = 'scripts/handlers.rhai';
    await app
      .diagnostics()
      .toMatchObject(functions.map((_, index) => ({ severity: 'error', file, line: index + 1 })));
  });

  test('a syntax error in an inline script points into the config', async () => {
    const head = '<script>\n  fn save() { let = 1; }\n</script>';
    const app = await openApp(browser, { files: { '/app.xml': config(button('save'), head) } });
    await app
      .diagnostics()
      .toMatchObject([{ code: 'script-syntax', file: 'app.xml', line: 3, column: 19 }]);
  });

  test('a handler that no script defines is a warning when it fires', async () => {
    const app = await open(button('svae'), 'fn save() {}');
    await app.click('svae');
    await app
      .diagnostics()
      .toMatchObject([{ code: 'unknown-handler', hint: 'did you mean `save`?' }]);
  });
});

describe('the examples', () => {
  test('the calculator computes', async () => {
    const app = await example('calculator');
    for (const key of 'point 1 add point 2 multiply 1 0 equals'.split(' '))
      await app.click(`key_${key}`);
    await app.property('display', 'text').toBe('3');
    for (const key of 'divide 0 equals'.split(' ')) await app.click(`key_${key}`);
    await app.property('display', 'text').toBe('Error');
    await app.diagnostics().toEqual([]);
  });

  test('the to-do list survives a reload', async () => {
    const { page, click } = await example('todo');
    for (const title of ['Rotate the keys', 'Check "pump" <2>', 'Drain the tank']) {
      await page.getByRole('textbox').fill(title);
      await page.keyboard.press('Enter');
    }
    await page.getByText('Rotate the keys').click();
    await click('remove-3');
    await page.reload();
    const app = await appOn(page);
    await app.property('summary', 'text').toBe('1 of 2 left');
    await app.property('done-1', 'checked').toBe(true);
    await app.property('done-2', 'label').toBe('Check "pump" <2>');
    await app.click('clear');
    await app.property('summary', 'text').toBe('1 of 1 left');
    await app.diagnostics().toEqual([]);
  });
});

const corpus = process.env.NEMO_CORPUS;

describe.runIf(corpus)("the corpus calculator, with the script of Nemo's guide", () => {
  test.each(['xml', 'hcl'])('computes as %s', async (dialect) => {
    const guide = readFileSync(join(corpus!, '../reference/nemo-scripts-and-plugins.txt'), 'utf8');
    const script = guide.slice(
      guide.indexOf('// State helpers'),
      guide.indexOf('\nNative Plugins'),
    );
    const app = await openApp(
      browser,
      {
        files: { '/app/scripts/handlers.rhai': script },
        folders: { '/app/': join(corpus!, 'nemo') },
      },
      `app/calculator.${dialect}`,
    );
    for (const key of '1 2 multiply 4 equals'.split(' ')) await app.click(`btn_${key}`);
    await app.property('display_result', 'text').toBe('48');
    for (const key of 'divide 5 equals'.split(' ')) await app.click(`btn_${key}`);
    await app.property('display_result', 'text').toBe('9.6');
  });
});
