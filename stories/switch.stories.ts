import '../packages/components/src/switch/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Switch',
  component: 'nemo-switch',
  render: element('nemo-switch'),
} satisfies Meta;

const args = { label: 'Page the on-call' };

export const Off: Story = { args };
export const On: Story = { args: { ...args, checked: true, hint: 'Outside office hours too.' } };

export const Invalid: Story = { args: { ...args, error: 'Production needs paging.' } };
export const Disabled: Story = { args: { ...args, checked: true, disabled: true } };
