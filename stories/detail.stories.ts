import '../packages/components/src/detail/define.js';
import { failed, loading, pod, stale } from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Data/Detail',
  component: 'nemo-detail',
  render: element('nemo-detail'),
} satisfies Meta;

export const Default: Story = { args: { title: 'Pod', data: pod } };
export const Sections: Story = {
  args: {
    data: pod,
    sections: [
      { title: 'Identity', fields: { Name: 'name', Status: 'status' } },
      { title: 'Life', fields: [{ key: 'created_at', label: 'Created', format: 'relative' }] },
    ],
  },
};
export const Loading: Story = { args: { title: 'Pod', status: loading } };
export const Empty: Story = { args: { title: 'Pod' } };
export const Failed: Story = { args: { title: 'Pod', status: failed } };
export const Stale: Story = { args: { title: 'Pod', data: pod, status: stale } };
