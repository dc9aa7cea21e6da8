import { expect, test } from 'vitest';
import { startBackEnd } from './support/back-end.js';
import { useViews } from './support/open-view.js';

const { openView } = useViews();
const piece = (content) => ({ type: 'content', content });
const FINISH = { type: 'finish' };

async function openChat(more = '') {
  const server = await startBackEnd();
  const view = await openView(
    `component "c" {\ntype = "chat"\nstream = "${server.url}/chat"\n${more}\n}`,
  );
  await expect.poll(() => server.sockets).toHaveLength(1);
  const ask = async (text) => {
    await view.page.getByRole('textbox', { name: 'Message' }).fill(text);
    await view.page.keyboard.press('Enter');
  };
  const chat = view.page.locator('nemo-chat');
  const transcript = () =>
    expect.poll(() =>
      chat.evaluate((element: any) =>
        element.messages.map(({ content, state }) => [content, state].join()),
      ),
    );
  return { server, ask, chat, transcript, ...view };
}

test('a lost socket loses neither the transcript nor an unsent message', async () => {
  const { server, page, ask, transcript, faults } = await openChat();
  await ask('One');
  await expect.poll(() => server.frames).toEqual([{ type: 'message', content: 'One' }]);
  server.sockets[0]!.send('not JSON');
  server.say(piece('**Ha'), piece('lf**'));
  await page.locator('strong', { hasText: 'Half' }).waitFor();

  server.state.acceptsSockets = false;
  server.sockets[0]!.terminate();
  await page.getByText('Not connected').waitFor();
  await ask('Two');
  await transcript().toEqual(['One,', '**Half**,failed', 'Two,unsent']);
  server.state.acceptsSockets = true;
  await expect.poll(() => server.frames.map(({ content }) => content)).toEqual(['One', 'Two']);
  server.say(piece('Whole'), FINISH);
  await transcript().toEqual(['One,', '**Half**,failed', 'Two,', 'Whole,']);
  expect(faults).toEqual([]);
});

test('the rest of a stopped reply does not pass for the next one', async () => {
  const { server, page, ask, transcript } = await openChat();
  server.sockets[0]!.on('message', (data) => {
    const { type, content } = JSON.parse(String(data));
    if (type === 'stop') server.say(piece(' late'), FINISH);
    else if (content === 'One') server.say(piece('First'));
    else server.say({ type: 'error', message: 'Overloaded.' });
  });
  await ask('One');
  await page.getByText('First').waitFor();
  await page.getByRole('button', { name: 'Stop' }).click();
  await ask('Two');
  await transcript().toEqual(['One,', 'First,stopped', 'Two,', ',failed']);
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect
    .poll(() => server.frames.map(({ type, content }) => content ?? type))
    .toEqual(['One', 'stop', 'Two', 'Two']);
});

test('an adapter maps another protocol', async () => {
  const { server, chat, ask, transcript } = await openChat();
  await chat.evaluate((element: any) => {
    element.adapter = {
      encode: ({ content }) => ({ prompt: content }),
      decode: ({ text }) => [{ type: 'content', content: text }, { type: 'finish' }],
    };
  });
  await ask('One');
  await expect.poll(() => server.frames).toEqual([{ prompt: 'One' }]);
  server.say({ text: 'Two' });
  await transcript().toEqual(['One,', 'Two,']);
});

test('a fenced view is live while it streams, and reports to the chat alone', async () => {
  const { server, page, chat, faults } = await openChat('views = true');
  await chat.evaluate((element) => {
    const heard: unknown[] = ((window as any).heard = []);
    element.addEventListener('nemo-action', ({ detail }) =>
      heard.push([detail.handler, detail.componentId]),
    );
    element.addEventListener('nemo-view', ({ detail }: any) =>
      heard.push(detail.diagnostics.map(({ code }) => code)),
    );
    document.addEventListener('nemo-action', () => heard.push('the page'));
  });
  server.say(piece('Here:\n\n```nemo\n<input label="Name"/>\n<button id="b" lab'));
  const name = page.getByRole('textbox', { name: 'Name' });
  await name.fill('typed');
  server.say(piece(`el="Go" on-click="go"/>\n<image src="${server.url}/out"/>\n\`\``));
  await page.getByRole('button', { name: 'Go' }).waitFor();
  server.say(piece('`\n\nDone.'), FINISH);
  await expect.poll(() => page.evaluate('heard')).toEqual([['sandbox']]);
  expect(await name.evaluate((input: any) => [input.value, input.matches(':focus')])).toEqual([
    'typed',
    true,
  ]);
  await page.getByRole('button', { name: 'Go' }).click();
  expect(await page.evaluate('heard')).toEqual([['sandbox'], ['go', 'b']]);
  expect([server.seen(), faults]).toEqual([['SOCKET /chat'], []]);
});
