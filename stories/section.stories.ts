import { html } from 'lit';
import '../packages/components/src/section/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Layout/Section',
  component: 'nemo-section',
  render: element('nemo-section', () => html`Changes take effect after a restart.`),
} satisfies Meta;

export const Default: Story = { args: { title: 'Configuration' } };

export const Untitled: Story = {};
