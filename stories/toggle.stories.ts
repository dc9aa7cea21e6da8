import '../packages/components/src/toggle/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Toggle',
  component: 'nemo-toggle',
  render: element('nemo-toggle'),
} satisfies Meta;

const args = { label: 'Favourite', icon: 'star' };

export const Off: Story = { args };
export const On: Story = { args: { ...args, checked: true } };
export const IconOnly: Story = { args: { icon: 'bell', accessibleLabel: 'Notify' } };
export const Disabled: Story = { args: { ...args, disabled: true } };
