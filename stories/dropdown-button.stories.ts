import '../packages/components/src/dropdown-button/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Dropdown button',
  component: 'nemo-dropdown-button',
  render: element('nemo-dropdown-button'),
} satisfies Meta;

const args = { label: 'Actions', items: ['Restart', 'Scale', 'Roll back'] };

export const Default: Story = { args };
export const Open: Story = { args: { ...args, open: true } };
export const Split: Story = { args: { ...args, label: 'Deploy', variant: 'primary', split: true } };
export const IconOnly: Story = {
  args: { items: args.items, icon: 'ellipsis', accessibleLabel: 'Actions' },
};
export const Disabled: Story = { args: { ...args, disabled: true } };
