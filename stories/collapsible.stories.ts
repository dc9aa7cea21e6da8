import { html } from 'lit';
import '../packages/components/src/collapsible/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Layout/Collapsible',
  component: 'nemo-collapsible',
  render: element('nemo-collapsible', () => html`Requests time out after 30 seconds.`),
} satisfies Meta;

export const Closed: Story = { args: { title: 'Advanced' } };

export const Open: Story = { args: { title: 'Advanced', open: true } };

export const Disabled: Story = { args: { disabled: true } };
