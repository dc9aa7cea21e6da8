import '../packages/components/src/code/define.js';
import { element, type Meta, type Story } from './support/story.js';

const script = `// Restarts what is down.
export function heal(services: Service[], limit = 3): string[] {
  return services.filter((s) => s.state === 'down').slice(0, limit);
}`;

export default {
  title: 'Display/Code',
  component: 'nemo-code',
  render: element('nemo-code'),
} satisfies Meta;

export const Default: Story = { args: { content: script, language: 'ts' } };

export const TitledAndNumbered: Story = {
  args: {
    title: 'app.xml',
    lineNumbers: true,
    content: '<nemo>\n  <label text="Hello" size="lg" />\n\n</nemo>',
  },
};

export const Wrapped: Story = {
  args: {
    language: 'bash',
    wrap: true,
    width: 340,
    content: 'curl --fail --header "Accept: application/json" "$API/services"',
  },
};

export const Plain: Story = { args: { content: 'exit status 137', copyable: false } };
