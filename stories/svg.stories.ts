import '../packages/components/src/svg/define.js';
import { drawing } from './support/picture.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Svg',
  component: 'nemo-svg',
  render: element('nemo-svg'),
} satisfies Meta;

export const Default: Story = { args: { content: drawing, label: 'The sun over waves' } };

export const Scaled: Story = { args: { content: drawing, width: 80 } };

export const Empty: Story = { args: { width: 240 } };

export const Failed: Story = { args: { content: 'not a drawing' } };
