import '../packages/components/src/slider/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Slider',
  component: 'nemo-slider',
  render: element('nemo-slider'),
} satisfies Meta;

const args = { label: 'Canary traffic', value: 35, unit: '%', maxWidth: 320 };

export const Default: Story = { args };
export const Bare: Story = {
  args: { accessibleLabel: 'Gain', min: -1, max: 1, step: 0.1, value: 0.4, maxWidth: 320 },
};
export const Disabled: Story = { args: { ...args, disabled: true } };
