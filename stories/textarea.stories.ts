import '../packages/components/src/textarea/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Textarea',
  component: 'nemo-textarea',
  render: element('nemo-textarea'),
} satisfies Meta;

const args = { label: 'Notes', rows: 2 };

export const Empty: Story = { args: { ...args, placeholder: 'What changed, and why' } };
export const Growing: Story = {
  args: {
    ...args,
    autoGrowMin: 1,
    autoGrowMax: 6,
    value: 'Drained the queue.\nRaised the limit.\nRestarted.',
  },
};
export const Invalid: Story = {
  args: { ...args, required: true, error: 'A change needs a note.' },
};
export const Disabled: Story = { args: { ...args, value: 'Closed.', disabled: true } };
