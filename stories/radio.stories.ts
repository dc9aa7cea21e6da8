import '../packages/components/src/radio/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Radio',
  component: 'nemo-radio',
  render: element('nemo-radio'),
} satisfies Meta;

const args = {
  label: 'Strategy',
  options: ['Rolling', 'Canary', { value: 'Recreate', disabled: true }],
  value: 'Canary',
};

export const Vertical: Story = { args };
export const Horizontal: Story = {
  args: { ...args, direction: 'horizontal', hint: 'Canary sends 5% first.' },
};
export const Segmented: Story = {
  args: {
    variant: 'segmented',
    accessibleLabel: 'Range',
    options: ['15m', '1h', '24h'],
    value: '1h',
  },
};
export const Invalid: Story = {
  args: { ...Horizontal.args, value: undefined, required: true, error: 'Choose a strategy.' },
};
export const Disabled: Story = { args: { ...Horizontal.args, disabled: true } };
