import '../packages/components/src/command-palette/define.js';
import { element, type Meta, type Story } from './support/story.js';

const commands = [
  { id: 'deploy', title: 'Deploy', subtitle: 'Production', icon: 'rocket' },
  { id: 'logs', title: 'Show logs', description: 'The last hour of every service', icon: 'logs' },
  { id: 'restart', title: 'Restart a service', keywords: ['reboot'] },
  { id: 'undo', title: 'Roll back', subtitle: 'Nothing to roll back', disabled: true },
];

export default {
  title: 'Controls/Command palette',
  component: 'nemo-command-palette',
  render: element('nemo-command-palette'),
} satisfies Meta;

export const Inline: Story = { args: { commands, variant: 'inline' } };

export const Button: Story = { args: { commands, variant: 'button' } };

export const Empty: Story = { args: { commands: [], variant: 'inline' } };
