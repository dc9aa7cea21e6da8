import { html } from 'lit';
import '../packages/components/src/notification/define.js';
import { column, element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Notification',
  component: 'nemo-notification',
  render: element('nemo-notification'),
} satisfies Meta;

export const Default: Story = {
  args: { title: 'Deployed', message: 'billing-worker is on v2.4.1.', kind: 'success' },
};

export const Kinds: Story = {
  render: () =>
    column(
      ['info', 'warning', 'error'].map(
        (kind) =>
          html`<nemo-notification kind=${kind}>The queue holds 1,204 jobs.</nemo-notification>`,
      ),
    ),
};
