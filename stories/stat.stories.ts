import '../packages/components/src/stat/define.js';
import { failed, loading, stale, throughput } from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

const args = {
  label: 'Reads',
  sparkline: throughput.slice(-30),
  format: 'compact',
  unit: '/s',
  width: 282,
};

export default {
  title: 'Display/Stat',
  component: 'nemo-stat',
  render: element('nemo-stat'),
} satisfies Meta;

export const Default: Story = {
  args: { ...args, change: 4.2, changeUnit: '%', caption: 'vs 1 h ago' },
};

export const PastALevel: Story = {
  args: { label: 'Memory', value: 3.9e9, format: 'bytes', dangerAt: 3.5e9, width: 282 },
};

export const Loading: Story = {
  args: { label: 'Reads', caption: 'vs 1 h ago', status: loading, width: 282 },
};

export const Empty: Story = { args: { label: 'Reads', width: 282 } };

export const Failed: Story = { args: { label: 'Reads', status: failed, width: 282 } };

export const Stale: Story = { args: { ...args, status: stale } };
