import { html } from 'lit';
import '../packages/components/src/badge/define.js';
import '../packages/components/src/button/define.js';
import { element, row, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Badge',
  component: 'nemo-badge',
  render: element('nemo-badge', () => html`<nemo-button label="Inbox"></nemo-button>`),
} satisfies Meta;

export const Count: Story = { args: { count: 5, label: 'unread' } };

export const OverTheMax: Story = { args: { count: 240 } };

export const Dot: Story = { args: { dot: true } };

export const Alone: Story = {
  render: () =>
    row(
      ['primary', 'secondary', 'success', 'warning', 'danger', 'info'].map(
        (variant) => html`<nemo-badge count="12" variant=${variant}></nemo-badge>`,
      ),
    ),
};
