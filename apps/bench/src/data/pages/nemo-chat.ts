import '@nemo-web/components/chat';
import type { ChatMessage } from '@nemo-web/components/chat';
import { frameTimes, offer, stage } from './timing.js';

const MESSAGES = 1000;
/** The length of a typical token. */
const PIECE = 4;
/** Far faster than any model writes. */
const PIECES_PER_SECOND = 2000;

const section = (number: number): string => `## Step ${number}

The **mailer** service restarted after it passed its \`256Mi\` limit, as [its log](/logs) shows.

- Raise the limit
- Watch the queue for an hour

\`\`\`yaml
limits:
  memory: ${number}Mi
\`\`\`

`;

function transcript(): ChatMessage[] {
  return Array.from({ length: MESSAGES }, (_, index) =>
    index % 2
      ? { role: 'assistant', content: section(index) }
      : { role: 'user', content: `What about step ${index}?` },
  );
}

/** Streams a reply of so many pieces under a long transcript, and gives the times between frames. */
async function reply(pieces: number): Promise<number[]> {
  let text = '';
  for (let number = 1; text.length < pieces * PIECE; number++) text += section(number);
  const chat = Object.assign(document.createElement('nemo-chat'), { height: 600 });
  chat.messages = transcript();
  stage().append(chat);
  await chat.updateComplete;
  await frameTimes(2000, () => undefined);

  let sent = 0;
  const frames = await frameTimes((pieces / PIECES_PER_SECOND) * 1000 + 200, (elapsed) => {
    const due = Math.min(pieces, (elapsed / 1000) * PIECES_PER_SECOND);
    for (; sent < due; sent++)
      chat.receive({ type: 'content', content: text.slice(sent * PIECE, (sent + 1) * PIECE) });
  });
  chat.receive({ type: 'content', content: text.slice(sent * PIECE, pieces * PIECE) });
  await frameTimes(1000, () => undefined);
  const log = chat.shadowRoot!.querySelector('[role=log]')!;
  const shown = [...log.querySelectorAll('nemo-markdown')].at(-1)!.content ?? '';
  const isAtEnd = log.scrollHeight - log.scrollTop - log.clientHeight < log.clientHeight;
  if (shown.length < pieces * PIECE) throw new Error('The reply was not drawn whole.');
  if (!isAtEnd) throw new Error('The transcript did not follow the reply.');
  return frames;
}

offer({ reply, control: () => frameTimes(3000, () => undefined) });
