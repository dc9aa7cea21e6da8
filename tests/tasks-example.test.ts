import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { repository } from '../scripts/support/run.js';
import { startBackEnd } from './support/back-end.js';
import { announced, stop, useBrowser } from './support/nemo.js';

const open = useBrowser();

async function openExample(env = {}) {
  const server = join(repository, 'apps/examples/tasks/server.mjs');
  const child = spawn(process.execPath, [server], { env: { PORT: '0', ...env } });
  onTestFinished(() => stop(child));
  const app = await open((await announced(child)).url);
  const ask = async (text) => {
    await app.page.getByRole('textbox', { name: 'Message' }).fill(text);
    await app.page.keyboard.press('Enter');
  };
  return { ask, ...app };
}

test('tasks are created, finished, and added through the scripted assistant', async () => {
  const { page, ask, property, diagnostics, faults } = await openExample();
  await property('open', 'value').toBe(2);
  await page.locator('#create').getByRole('textbox', { name: 'Title' }).fill('Renew the domain');
  await page.keyboard.press('Enter');
  await page.getByRole('gridcell', { name: 'Renew the domain' }).waitFor();
  await property('open', 'value').toBe(3);
  await page.getByRole('button', { name: 'Finish the next task' }).click();
  await property('done', 'value').toBe(2);
  await diagnostics().toEqual([]);

  await ask('Add a task');
  const chat = page.locator('nemo-chat');
  await chat.locator('em', { hasText: 'scripted responder' }).waitFor();
  await chat.getByRole('textbox', { name: 'Title' }).fill('Renew the domain');
  await chat.getByRole('button', { name: 'Add' }).click();
  await chat.getByText('This task is already open.').waitFor();
  expect(faults).toEqual([]);
});

test('the assistant uses the endpoint that the environment names', async () => {
  const events = ['Hel', 'lo'].map((content) =>
    JSON.stringify({ choices: [{ delta: { content } }] }),
  );
  const stream = [...events, '[DONE]'].map((data) => `data: ${data}\n\n`).join('');
  const model = await startBackEnd({ 'POST /v1/chat/completions': () => [200, stream] });
  const env = { OPENAI_BASE_URL: `${model.url}/v1`, OPENAI_MODEL: 'small', OPENAI_API_KEY: 'k' };
  const { page, ask } = await openExample(env);
  await ask('Hi');
  await page.locator('nemo-markdown').getByText('Hello').waitFor();
  const [{ headers, body }] = model.received as [any];
  expect([headers.authorization, JSON.parse(body)]).toMatchObject([
    'Bearer k',
    {
      model: 'small',
      messages: [{ content: expect.stringContaining('<stat-group>') }, { content: 'Hi' }],
    },
  ]);
});
