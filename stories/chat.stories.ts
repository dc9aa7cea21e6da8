import { html } from 'lit';
import '../packages/components/src/chat/define.js';
import type { ChatMessage, NemoChat } from '../packages/components/src/chat/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Data/Chat',
  component: 'nemo-chat',
  render: element('nemo-chat'),
} satisfies Meta;

const answer = 'It ran out of memory at 14:32 and has restarted **5 times**. Its limit is `256Mi`.';

const messages: ChatMessage[] = [
  { role: 'user', content: 'Why is mailer down?' },
  {
    role: 'assistant',
    content: answer,
    parts: [
      {
        type: 'tool',
        id: '1',
        name: 'read_logs',
        arguments: { service: 'mailer' },
        result: 'OOMKilled',
        startedAt: 1,
        endedAt: 401,
      },
      { type: 'text', text: answer },
    ],
  },
];

function echo({ target, detail }: CustomEvent<{ value: string }>): void {
  const chat = target as NemoChat;
  chat.receive({ type: 'content', content: `This story has no model. You said: ${detail.value}` });
  chat.receive({ type: 'finish' });
}

export const Default: Story = {
  render: () =>
    html`<nemo-chat
      title="Assistant"
      height="340"
      .messages=${messages}
      @nemo-send=${echo}
    ></nemo-chat>`,
};

export const Interrupted: Story = {
  args: {
    height: 340,
    buttonLabel: 'Ask',
    messages: [
      { role: 'user', content: 'Raise its limit.' },
      {
        role: 'assistant',
        content: '',
        state: 'failed',
        error: 'The model is overloaded.',
        parts: [
          { type: 'handoff', agent: 'Operations' },
          { type: 'text', text: 'Apply this:\n\n```yaml\nlimits:\n  memory: 512Mi\n```' },
        ],
      },
    ],
  },
};
