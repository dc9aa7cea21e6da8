import { expect } from 'chai';
import { html } from 'lit';
import {
  click,
  expectAccessible,
  fixture,
  part,
  press,
  record,
  settle,
  type,
  until,
} from '../testing/index.js';
import type { NemoChat } from './define.js';
import './define.js';

const all = (chat, selector) => [...chat.shadowRoot.querySelectorAll(selector)];
const say = (chat, ...pieces) =>
  pieces.forEach((content) => chat.receive({ type: 'content', content }));
const chatOf = (messages: unknown = []) =>
  fixture<NemoChat>(html`<nemo-chat height="300" .messages=${messages}></nemo-chat>`);
const history = (length) =>
  Array.from({ length }, (_, index) => ({
    role: index % 2 ? 'assistant' : 'user',
    content: `Message ${index}`,
  }));

describe('nemo-chat', () => {
  it('sends on Enter, but not on Shift+Enter, in an input method or when empty', async () => {
    const chat = await chatOf();
    const sent = record(chat, 'nemo-send');
    const field = part<HTMLTextAreaElement>(chat, 'input');
    chat.focus();
    await press('Enter');
    await type('<b>one');
    await press('Shift+Enter');
    await type('two');
    for (const init of [{ isComposing: true }, { keyCode: 229 }])
      field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', ...init }));
    expect(sent).to.be.empty;
    await press('Enter');
    expect(sent.map(({ detail }) => detail.value)).to.eql(['<b>one\ntwo']);
    expect([field.value, part(chat, 'bubble').textContent, chat.busy]).to.eql([
      '',
      '<b>one\ntwo',
      true,
    ]);
  });

  it('keeps the draft, and the transcript as it was, when sending is cancelled', async () => {
    const chat = await chatOf();
    chat.addEventListener('nemo-send', (event) => event.preventDefault());
    chat.focus();
    await type('Hello');
    await press('Enter');
    expect([part<any>(chat, 'input').value, chat.messages, chat.busy]).to.eql(['Hello', [], false]);
  });

  it('draws text, tools and handoffs in order, and announces the reply once it ends', async () => {
    const chat = await chatOf();
    const spoken = () => all(chat, '[aria-live=polite]')[0].textContent;
    chat.send('Why?');
    say(chat, 'Let me ', '**look**.');
    chat.receive({ type: 'tool_call', id: 'a', name: 'read_logs', arguments: '{"lines":5}' });
    chat.receive({ type: 'handoff', agent: 'Operations' });
    chat.receive({ type: 'tool_result', id: 'a', content: 'OOMKilled' });
    chat.receive({ type: 'ping' } as never);
    say(chat, 'Memory.');
    await settle();
    expect(all(chat, '[part~=assistant] > :not(span, div)').map((node) => node.localName)).to.eql([
      'nemo-markdown',
      'details',
      'p',
      'nemo-markdown',
    ]);
    expect(all(chat, 'details nemo-code').map((code) => code.content)).to.eql([
      '{\n  "lines": 5\n}',
      'OOMKilled',
    ]);
    expect([spoken(), part(chat, 'transcript').ariaLive]).to.eql(['', 'off']);
    chat.receive({ type: 'finish' });
    await settle();
    expect([spoken(), chat.busy]).to.eql(['Let me look.\n\nMemory.', false]);
    await expectAccessible(chat);
  });

  it('leaves finished blocks and an unfolded tool alone as the reply grows', async () => {
    const chat = await chatOf();
    chat.receive({ type: 'tool_call', id: 'a', name: 'search' });
    say(chat, 'First.\n\nSecond.\n\nThi');
    await settle();
    const paragraph = part(all(chat, 'nemo-markdown')[0], 'paragraph');
    await click(all(chat, 'summary')[0]);
    say(chat, 'rd.\n\nFourth.');
    chat.receive({ type: 'tool_result', id: 'a', content: 'none' });
    await settle();
    expect([paragraph.isConnected, part<any>(chat, 'tool').open]).to.eql([true, true]);
  });

  it('stops a reply, drops the rest of it, and asks again on retry', async () => {
    const chat = await chatOf();
    const [sent, stops] = [record(chat, 'nemo-send'), record(chat, 'nemo-stop')];
    chat.send('Count');
    say(chat, '1 ');
    await settle();
    await click(part(chat, 'stop'));
    say(chat, '2');
    expect(chat.messages[1]).to.include({ content: '1 ', state: 'stopped' });
    await click(part(chat, 'ending').querySelector('nemo-button')!);
    say(chat, 'one');
    expect(chat.messages.map(({ content }) => content)).to.eql(['Count', 'one']);
    expect([stops.length, sent[1]!.detail]).to.eql([1, { value: 'Count', isRetry: true }]);
  });

  it('follows the end until the reader scrolls up, and offers the way back', async () => {
    const chat = await chatOf(history(200));
    const log = part(chat, 'transcript');
    const gap = () => log.scrollHeight - log.scrollTop - log.clientHeight;
    say(chat, 'Line\n\n'.repeat(20));
    await settle();
    await until(() => log.scrollTop > 0 && gap() < 2);
    const top = (log.scrollTop -= 40);
    await until(() => all(chat, '.latest')[0]);
    say(chat, 'More\n\n'.repeat(20));
    await until(() => gap() > 400);
    expect(log.scrollTop).to.be.closeTo(top, 1);
    await click(all(chat, '.latest')[0]);
    await until(() => gap() < 2 && all(chat, '.latest').length === 0);
  });

  it('keeps every block of a long reply, in order', async () => {
    const chat = await chatOf();
    const lines = Array.from({ length: 130 }, (_, index) => `Line ${index}`);
    const paragraphs = () => all(all(chat, 'nemo-markdown')[0], 'p');
    say(chat, `${lines.slice(0, 60).join('\n\n')}\n\n`);
    await settle();
    const early = paragraphs()[30];
    say(chat, lines.slice(60).join('\n\n'));
    await settle();
    expect(paragraphs().map(({ textContent }) => textContent)).to.eql(lines);
    expect(paragraphs()[30]).to.equal(early);
  });

  it('loads no image from another host, and shows a view as code unless asked', async () => {
    const chat = await chatOf([
      {
        role: 'assistant',
        content: '![x](http://127.0.0.2:9/x.png)\n\n```nemo\n<label text="a"/>\n```',
      },
    ]);
    const { shadowRoot } = all(chat, 'nemo-markdown')[0];
    expect([
      shadowRoot.querySelector('img'),
      shadowRoot.querySelector('nemo-code').language,
    ]).to.eql([null, 'nemo']);
  });

  it('tolerates a transcript of the wrong shape', async () => {
    const chat = await chatOf([
      null,
      4,
      { role: 'assistant', parts: [null] },
      { role: 'user', content: 7 },
    ]);
    expect(part(chat, 'bubble').textContent).to.equal('7');
    chat.messages = null as never;
    await settle();
    expect(all(chat, '[part~=user]')).to.be.empty;
  });
});
