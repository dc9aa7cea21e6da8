import { expect, test } from 'vitest';
import { startBackEnd } from './support/back-end.js';
import { folderWith } from './support/files.js';
import { nemo, serve } from './support/nemo.js';
import { useViews } from './support/open-view.js';

const { newPage, openView } = useViews();

const formView = (url, more = '') => `
component "jobs" {
  type   = "table"
  source = "${url}/jobs"
  column "name" { label = "Job" }
}
component "add" {
  type         = "form"
  action       = "${url}/jobs"
  submit_label = "Queue"
  ${more}
  field "name" { required = "true" }
  field "notes" { type = "textarea" }
  field "mail" { type = "email" }
  field "secret" { type = "password" }
  field "size" { type = "number" }
  field "due" { type = "date" }
  field "urgent" { type = "checkbox" }
  field "queue" {
    type = "select"
    option "slow" {}
    option "fast" { label = "Fast lane" }
  }
  component "zone" {
    type    = "searchable-select"
    name    = "zone"
    options = "north, south"
    value   = "south"
  }
}`;

test('a form shows refusals, then sends typed JSON and refreshes the table', async () => {
  const items = [{ name: 'backup' }];
  const server = await startBackEnd({
    'GET /jobs': () => [200, { items }],
    'POST /jobs': ({ body }) => {
      const job = JSON.parse(body);
      if (job.name === 'backup')
        return [422, { message: 'Not queued.', errors: { name: 'Taken.' } }];
      items.push(job);
      return [201, job];
    },
  });
  const { page, diagnostics, faults } = await openView(formView(server.url));
  await page.getByRole('gridcell', { name: 'backup' }).waitFor();
  const name = page.getByRole('textbox', { name: 'name' });
  await name.fill('backup');
  await page.getByRole('spinbutton', { name: 'size' }).fill('2.5');
  await page.locator('input[type=date]').fill('2026-03-14');
  await page.getByRole('checkbox').check();
  await page.getByRole('button', { name: 'Queue', exact: true }).click();
  await page.getByText('Taken.').waitFor();
  await page.getByText('Not queued.').waitFor();
  expect(await name.inputValue()).toBe('backup');

  await name.fill('index');
  await name.press('Enter');
  await page.getByRole('gridcell', { name: 'index' }).waitFor();
  expect(items[1]).toEqual({
    name: 'index',
    notes: '',
    mail: '',
    secret: '',
    size: 2.5,
    due: '2026-03-14',
    urgent: true,
    queue: 'slow',
    zone: 'south',
  });
  await expect.poll(() => name.inputValue()).toBe('');
  await diagnostics().toEqual([]);
  expect(faults).toEqual([]);
});

test.each([
  ['encoding = "form"', /^POST \/jobs application\/x-www-form-urlencoded.* name=a\+%26\+b&notes=/],
  ['encoding = "multipart"', /^POST \/jobs multipart\/form-data[^]*name="name"\r\n\r\na & b/],
  ['method = "GET"', /^GET \/jobs\?name=a\+%26\+b&notes=/],
])('a form with %s, in an app or alone', async (setting, pattern) => {
  const server = await startBackEnd({ 'GET /jobs': () => [200, []], 'POST /jobs': () => [204] });
  const { page } = await openView(formView(server.url, setting));
  const sent = () =>
    server.received
      .map(
        ({ method, url, headers, body }) => `${method} ${url} ${headers['content-type']} ${body}`,
      )
      .filter((line) => pattern.test(line));
  await page.getByRole('textbox', { name: 'name' }).fill('a & b');
  await page.keyboard.press('Enter');
  await expect.poll(sent).toHaveLength(1);

  await page.evaluate(
    ([action, name, value]) => {
      const form: any = Object.assign(document.createElement('nemo-form'), {
        action,
        [name!]: value,
      });
      const field = (name, value) =>
        Object.assign(document.createElement('nemo-input'), { name, value });
      form.append(field('name', 'a & b'), field('notes', ''));
      document.body.append(form);
      return form.submit();
    },
    [`${server.url}/jobs`, ...setting.match(/\w+/g)!],
  );
  expect(sent()).toHaveLength(2);
});

test('a button asks first, is busy until the reply, and shows how it ended', async () => {
  const replies: ((answer) => void)[] = [];
  const server = await startBackEnd({
    'DELETE /cache': () => new Promise((resolve) => replies.push(resolve)),
  });
  const { page, property } = await openView(`component "row" {
    type = "button-group"
    button "purge" {
      action  = "${server.url}/cache"
      method  = "DELETE"
      style   = "danger"
      confirm = "Empty the cache?"
    }
  }`);
  const dialog = page.getByRole('dialog');
  const purge = async (choice) => {
    await page.getByRole('button', { name: 'purge' }).click();
    await page.getByText('Empty the cache?').waitFor();
    await page.locator('nemo-modal').getByRole('button', { name: choice }).click();
    await dialog.waitFor({ state: 'detached' });
  };
  await purge('Cancel');
  await purge('purge');
  await property('purge', 'busy').toBe(true);
  await expect.poll(() => replies).toHaveLength(1);
  replies[0]!([409, { error: 'A purge is running.' }]);
  await page.locator('nemo-toast').getByText('A purge is running.').waitFor();
  await property('purge', 'busy').toBe(false);

  await purge('purge');
  await expect.poll(() => replies).toHaveLength(2);
  replies[1]!([200, { message: 'Emptied.' }]);
  await page.locator('nemo-toast').getByText('Emptied.').waitFor();
  expect(server.received.map(({ body }) => body)).toEqual(['', '']);
});

test("searches drop late replies, and the page's fetch makes every request", async () => {
  let answerSlowly;
  const server = await startBackEnd({
    'GET /rows': () => [200, [{ a: 1 }]],
    'GET /zones': async ({ url }) => {
      const q = new URL(url, server.url).searchParams.get('q');
      if (q === 'n') await new Promise((resolve) => (answerSlowly = resolve));
      return [200, [{ value: q, label: `Zone ${q}` }]];
    },
  });
  const { page, element } = await openView(undefined);
  await element.evaluate((app: any, url) => {
    app.fetch = (address, init) => fetch(address, { ...init, headers: { 'x-token': 't' } });
    app.config = `<table source="${url}/rows"/><searchable-select name="z" api-source="${url}/zones?in=eu"/>`;
  }, server.url);
  await page.getByRole('combobox').fill('n');
  await expect.poll(server.seen).toContain('GET /zones?in=eu&q=n');
  await page.getByRole('combobox').fill('n&s');
  await page.getByRole('option', { name: 'Zone n&s' }).waitFor();
  answerSlowly();
  expect(await page.getByRole('option').count()).toBe(1);
  expect(server.seen()).toContain('GET /rows');
  expect(server.received.filter(({ headers }) => headers['x-token'] !== 't')).toEqual([]);
});

test('a table polls as often as `refresh` says', async () => {
  let reads = 0;
  const server = await startBackEnd({ 'GET /rows': () => [200, [{ reads: ++reads }]] });
  await openView(`<table source="${server.url}/rows" refresh="50ms"/>`);
  await expect.poll(() => reads).toBeGreaterThan(2);
});

test.each([
  ['', 0],
  ['unsafe-html', 1],
  ['unsafe-html sandbox', 0],
])('html under <nemo-app %s> keeps %i buttons', async (attributes, count) => {
  const config =
    'component "h" {\n type = "html"\n unsafe = true\n content = "<p>Hi</p><button>x</button>"\n}';
  const { page, faults } = await openView(config, {}, attributes);
  await page.locator('nemo-html p').waitFor();
  expect([await page.locator('nemo-html button').count(), faults]).toEqual([count, []]);
});

test("a server's errors come back through the gateway, without its address", async () => {
  const server = await startBackEnd({
    'POST /jobs': () => [422, { message: `${server.url} said no.`, errors: { name: 'Taken.' } }],
  });
  const folder = folderWith({
    'app.xml': `<form action="${server.url}/jobs"><field name="name"/></form>`,
  });
  const page = await newPage();
  await page.goto((await serve(folder.path('app.xml'))).url);
  await page.getByRole('button', { name: 'Submit' }).click();
  await page.getByText('Taken.').waitFor();
  expect(await page.getByRole('alert').innerText()).toBe('http://[hidden] said no.');
  expect(server.received.map(({ headers }) => headers.origin)).toEqual([undefined]);
});

test('`nemo schema --format prompt` describes the components', async () => {
  const { code, stdout } = await nemo(['schema', '--format', 'prompt']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^<table>.* source refresh:duration/m);
});
