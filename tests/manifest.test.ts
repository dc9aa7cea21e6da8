import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { pageWith } from '../scripts/support/static-host.js';
import { expectAccessible } from './support/axe.js';
import { folderWith } from './support/files.js';
import { serve, useBrowser } from './support/nemo.js';
import { appOn, hostFor } from './support/static-app.js';
import { listen } from './support/viewer.js';

const EXAMPLE = join(import.meta.dirname, '../apps/examples/extension');
const SECRET = 'hunter2hunter2';
const open = useBrowser();

/** Each gives the address of the extension in a folder, and what its server has logged. */
const HOSTS = {
  'nemo serve': (folder: string) => serve(join(folder, 'package.json')),
  async 'a static host'(folder: string) {
    const files = { '/': pageWith('<nemo-app src="package.json"></nemo-app>') };
    return { ...(await hostFor({ files, folders: { '/': folder } })), output: '' };
  },
};

async function run(page, query: string) {
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Commands' }).fill(query);
  await page.keyboard.press('Enter');
}

describe.each(Object.entries(HOSTS))('a manifest on %s', (_name, start) => {
  it('lists its commands with their icons, and runs each with its preferences', async () => {
    const { page, property, diagnostics, faults } = await open((await start(EXAMPLE)).url);
    const icons = () =>
      page
        .locator('[role=option] img')
        .evaluateAll((all) => all.map((img) => img.naturalWidth && new URL(img.src).pathname));
    await expect
      .poll(icons)
      .toEqual(['/assets/snowflake.svg', '/assets/crate.svg', '/assets/snowflake.svg']);
    await expectAccessible(page);

    await run(page, 'freezer');
    await page.getByText('A door is open').waitFor();
    await page.keyboard.press('Control+,');
    await page.getByRole('combobox', { name: 'Unit' }).click();
    await page.getByRole('option', { name: 'Fahrenheit' }).click();
    await page.getByRole('tab', { name: 'Room Temperatures' }).click();
    await page.getByRole('switch', { name: 'Warn of open doors' }).click();
    await page.keyboard.press('Escape');
    await page.getByText('-6.7').waitFor();
    await page.getByText('A door is open').waitFor({ state: 'hidden' });

    await run(page, 'convert');
    await page.getByRole('textbox', { name: 'Degrees Celsius' }).fill('100');
    await page.keyboard.press('Enter');
    await property('fahrenheit', 'value').toBe(212);
    await page.getByRole('button', { name: 'All commands' }).click();
    await page.getByRole('option', { name: 'Deliveries' }).waitFor();

    const stored = await page.evaluate(() => localStorage.getItem('nemo-settings:cold-store#'));
    expect(JSON.parse(stored)).toEqual({ $version: 1, unit: 'f', 'rooms/doors': false });
    await diagnostics().toEqual([]);
    expect(faults).toEqual([]);
  });

  it('says that a React command does not run, and runs a YAML one', async () => {
    const { root } = folderWith({
      'package.json': JSON.stringify({
        commands: [{ name: 'react' }, { name: 'pages' }],
        preferences: [{ name: 'zone', type: 'text', default: 'north' }],
      }),
      'src/react.tsx': 'export default () => <List />;',
      'src/pages.yaml': `version: v1
app: { name: Pages }
start: main
pages:
  main:
    title: Rows
    data: { adapter: http, url: "./rows-{{ preferences.zone }}.json" }
    view: { type: table, columns: [{ path: "$.name", display: Name }] }`,
      'rows-north.json': '[{ "name": "Oslo" }]',
      'rows-south.json': '[{ "name": "Rome" }]',
    });
    const { page } = await open((await start(root)).url);
    await run(page, 'react');
    await page.locator('#extension-error').getByText('React commands do not run here').waitFor();
    await run(page, 'pages');
    await page.getByText('Oslo').waitFor();
    await page.keyboard.press('Control+,');
    await page.getByRole('textbox', { name: 'zone' }).fill('south');
    await page.keyboard.press('Escape');
    await page.getByText('Rome').waitFor();
  });
});

it('asks for a required password before anything runs, and sends it in its header alone', async () => {
  const heard: unknown[] = [];
  const api = await listen(({ url, headers }, response) => {
    heard.push([url, headers['x-token']]);
    response.writeHead(url === '/rows' ? 200 : 401).end('"Welcome"');
  });
  const source = (name: string) => `source "${name}" {
    type = "http"
    url = "${api.url}/${name}"
    headers = { "x-token" = preferences.access-token }
  }`;
  const { root } = folderWith({
    'package.json': JSON.stringify({
      commands: [{ name: 'rows' }],
      preferences: [{ name: 'access-token', title: 'Token', type: 'password', required: true }],
    }),
    'src/rows.hcl': `${source('rows')}\n${source('refused')}
      component "said" {
        type = "label"
        text = data.rows
      }`,
  });
  const server = await HOSTS['nemo serve'](root);
  const { page, element, property, data } = await open(server.url);
  const traces: string[] = [];
  page.on('request', (request) => traces.push(request.url()));
  page.on('console', (message) => traces.push(message.text()));

  await run(page, 'rows');
  await page.getByRole('button', { name: 'Start' }).click();
  await page.getByText('This needs a value.').waitFor();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(heard).toEqual([]);

  await run(page, 'rows');
  await page.locator('input[type=password]').fill(SECRET);
  await page.keyboard.press('Enter');
  await property('said', 'text').toBe('Welcome');
  await data('status.refused.error').toContain('401');
  await expect.poll(() => server.output).toContain('401');
  expect(heard).toContainEqual(['/rows', SECRET]);
  const inPage = await element.evaluate((app: any) => [
    { ...localStorage },
    { ...sessionStorage },
    document.cookie,
    location.href,
    history.state,
    app.diagnostics,
  ]);
  expect(JSON.stringify([inPage, traces, server.output])).not.toContain(SECRET);

  await page.reload();
  await appOn(page);
  await run(page, 'rows');
  expect(await page.locator('input[type=password]').inputValue()).toBe('');
});

/** Views whose source fails with a message that quotes the password. */
const QUOTING = {
  'src/a.hcl': (url: string) => `source "rows" {
    type = "http"
    url = "${url}"
    headers = { token = preferences.token, zone = preferences.zone }
  }
  component "rows" {
    type = "table"
    data = data.rows
  }`,
  'src/a.yaml': () => `version: v1
app: { name: A }
start: main
pages:
  main:
    title: Rows
    data:
      adapter: cli
      command: sh
      args: [-c, 'echo "Refused $TOKEN in $ZONE" >&2; exit 1']
      env: { TOKEN: "{{ preferences.token }}", ZONE: "{{ preferences.zone }}" }
    view: { type: text }`,
};

it.each(Object.entries(QUOTING))('hides a password in a failure of %s', async (name, viewOf) => {
  const api = await listen(({ headers }, response) => {
    response.writeHead(401, `Refused ${headers.token} in ${headers.zone}`).end();
  });
  const { root } = folderWith({
    'package.json': JSON.stringify({
      commands: [{ name: 'a', preferences: [{ name: 'token', type: 'password', required: true }] }],
      preferences: [{ name: 'zone', type: 'text', default: 'north' }],
    }),
    [name]: viewOf(api.url),
  });
  const server = await HOSTS['nemo serve'](root);
  const { page } = await open(server.url);
  await run(page, 'a');
  await page.locator('input[type=password]').fill(SECRET);
  await page.keyboard.press('Enter');
  await page.getByText('Refused [hidden] in north').filter({ visible: true }).first().waitFor();
  await expect.poll(() => server.output).toContain('Refused [hidden] in north');
  expect(server.output).not.toContain(SECRET);
});

it('stays on the running command when its view is saved, and keeps its password', async () => {
  const view = (word: string) => `<label id="said" text="${word} \${length(preferences.token)}" />`;
  const { root, write } = folderWith({
    'package.json': JSON.stringify({
      commands: [{ name: 'a' }],
      preferences: [{ name: 'token', type: 'password', required: true }],
    }),
    'src/a.xml': view('First'),
  });
  const { page, property } = await open((await HOSTS['nemo serve'](root)).url);
  await run(page, 'a');
  await page.locator('input[type=password]').fill('abc');
  await page.keyboard.press('Enter');
  await property('said', 'text').toBe('First 3');
  write('src/a.xml', view('Second'));
  await property('said', 'text').toBe('Second 3');
});

it("gives a command's script its preferences, but no password", async () => {
  const { root } = folderWith({
    'package.json': JSON.stringify({
      commands: [{ name: 'a', disabledByDefault: true }],
      preferences: [
        { name: 'key', type: 'password', default: SECRET },
        { name: 'zone', type: 'textfield', default: 'north' },
      ],
    }),
    'src/a.xml': `<nemo><script>fn read(id, value) { set_data("seen", get_data("preferences")); }</script>
      <layout><button id="read" label="Read" on-click="read" /></layout></nemo>`,
  });
  const { page, click, data } = await open((await HOSTS['a static host'](root)).url);
  await page.getByRole('option', { name: 'Turned off in the settings', disabled: true }).waitFor();
  await page.keyboard.press('Control+,');
  await page.getByRole('tab', { name: 'a', exact: true }).click();
  await page.getByRole('switch', { name: 'Enable this command' }).click();
  await page.keyboard.press('Escape');
  await run(page, 'a');
  await click('read');
  await data('seen').toEqual({ zone: 'north', 'command-enabled': true });
});

const corpus = process.env.NEMO_CORPUS && join(process.env.NEMO_CORPUS, 'manifests');
it.each(corpus ? readdirSync(corpus) : [])('lists the commands of %s', async (name) => {
  const text = readFileSync(join(corpus!, name), 'utf8');
  const { commands, preferences } = JSON.parse(text);
  const views = commands.map((command) => [`src/${command.name}.xml`, '<label />']);
  const { root } = folderWith({ 'package.json': text, ...Object.fromEntries(views) });
  const { page, element, faults } = await open((await HOSTS['nemo serve'](root)).url);
  for (const { title } of commands) await page.getByRole('option', { name: title }).waitFor();
  await page.keyboard.press('Control+,');
  await expect.poll(() => page.locator('[part=setting]').count()).toBe(preferences.length);
  const diagnostics = await element.evaluate((app: any) => app.diagnostics);
  expect([diagnostics.filter(({ code }) => code !== 'unsupported'), faults]).toEqual([[], []]);
});
