import { html } from 'lit';
import '../packages/components/src/alert/define.js';
import '../packages/components/src/button/define.js';
import { element, column, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Alert',
  component: 'nemo-alert',
  render: element('nemo-alert'),
} satisfies Meta;

export const Default: Story = {
  args: {
    title: 'Queue is backing up',
    message: 'billing-worker is above 80% CPU.',
    variant: 'warning',
    dismissible: true,
  },
};

export const Variants: Story = {
  render: () =>
    column(
      ['info', 'success', 'warning', 'error', 'neutral'].map(
        (variant) =>
          html`<nemo-alert variant=${variant} message="This is ${variant} news."></nemo-alert>`,
      ),
    ),
};

export const WithAction: Story = {
  args: {
    title: 'Deploy failed',
    message:
      'The image could not be pulled, because the registry refused the token that the cluster holds.',
    variant: 'error',
  },
  render: element(
    'nemo-alert',
    () => html`<nemo-button slot="actions" size="sm" label="Retry"></nemo-button>`,
  ),
};
