import { html } from 'lit';
import '../packages/components/src/list/define.js';
import '../packages/components/src/tag/define.js';
import { failed, loading, stale } from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Layout/List',
  component: 'nemo-list',
  render: element('nemo-list'),
} satisfies Meta;

export const Default: Story = { args: { items: ['eu-west', 'us-east', 'ap-south'] } };

export const Detailed: Story = {
  args: {
    divided: true,
    items: [
      { label: 'api-gateway', description: 'Deployed to eu-west', value: '14:02', icon: 'rocket' },
      { label: 'mailer', description: 'Restarted 5 times', value: '14:32', icon: 'refresh-cw' },
    ],
  },
};

export const Children: Story = {
  render: () =>
    html`<nemo-list
      ><nemo-list-item label="auth"
        ><nemo-tag slot="end" variant="success" dot>Healthy</nemo-tag></nemo-list-item
      ><nemo-list-item label="mailer"
        ><nemo-tag slot="end" variant="danger" dot>Down</nemo-tag></nemo-list-item
      ></nemo-list
    >`,
};

export const Loading: Story = { args: { status: loading } };

export const Empty: Story = {};

export const Failed: Story = { args: { status: failed } };

export const Stale: Story = { args: { items: ['eu-west'], status: stale } };
