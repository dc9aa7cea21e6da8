import '../packages/components/src/checkbox/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Checkbox',
  component: 'nemo-checkbox',
  render: element('nemo-checkbox'),
} satisfies Meta;

const args = { label: 'Page the on-call' };

export const Off: Story = { args };
export const On: Story = { args: { ...args, checked: true, hint: 'Outside office hours too.' } };
export const Indeterminate: Story = { args: { label: 'All regions', indeterminate: true } };
export const Invalid: Story = { args: { ...args, error: 'Production needs paging.' } };
export const Disabled: Story = { args: { ...args, checked: true, disabled: true } };
