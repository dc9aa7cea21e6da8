import '../packages/components/src/select/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Select',
  component: 'nemo-select',
  render: element('nemo-select'),
} satisfies Meta;

const args = {
  label: 'Region',
  options: ['eu-west', 'us-east', 'ap-south', { value: 'sa-east', disabled: true }],
  maxWidth: 320,
};

export const Empty: Story = { args };
export const Open: Story = { args: { ...args, value: 'us-east', open: true } };
export const Invalid: Story = { args: { ...args, required: true, error: 'Choose a region.' } };
export const Disabled: Story = { args: { ...args, value: 'eu-west', disabled: true } };
