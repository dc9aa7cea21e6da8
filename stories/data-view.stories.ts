import '../packages/components/src/data-view/define.js';
import { failed, loading, pod, stale } from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Data/Data view',
  component: 'nemo-data-view',
  render: element('nemo-data-view'),
} satisfies Meta;

export const Default: Story = { args: { title: 'Pod', data: pod, depth: 2, height: 440 } };
export const Yaml: Story = { args: { data: pod, format: 'yaml', height: 380 } };
export const Filtered: Story = { args: { title: 'Pod', data: pod, filter: '90' } };
export const Loading: Story = { args: { status: loading } };
export const Empty: Story = {};
export const Failed: Story = { args: { status: failed } };
export const Stale: Story = { args: { data: pod, status: stale } };
