import '../packages/components/src/markdown/define.js';
import { element, type Meta, type Story } from './support/story.js';

const report = `# Mailer outage

It ran out of memory at 14:32 and has restarted **5 times**. Its limit is \`256Mi\`; see [the runbook](#runbook).

> Mail is queued, and *none is lost*.

## Next steps

- [x] Raise the limit
- [ ] Find the leak

1. Drain the node
   - one pod at a time
2. Deploy

| Service | Restarts |
|---|--:|
| mailer | 5 |

\`\`\`yaml
limits:
  memory: 512Mi # was 256Mi
\`\`\``;

export default {
  title: 'Display/Markdown',
  component: 'nemo-markdown',
  render: element('nemo-markdown'),
} satisfies Meta;

export const Default: Story = { args: { content: report } };

export const Streaming: Story = { args: { content: 'The limit is **far too', streaming: true } };

export const Untrusted: Story = {
  args: {
    content:
      '<b>HTML</b> stays text, and ![a remote image](https://images.example/a.png) is a link.',
  },
};
