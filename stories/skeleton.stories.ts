import '../packages/components/src/skeleton/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Skeleton',
  component: 'nemo-skeleton',
  render: element('nemo-skeleton'),
} satisfies Meta;

export const Text: Story = { args: { lines: 3 } };

export const Block: Story = { args: { shape: 'block', height: 48 } };

export const Circle: Story = { args: { shape: 'circle', width: 40 } };
