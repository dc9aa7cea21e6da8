import { html } from 'lit';
import '../packages/components/src/footer-bar/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Navigation/Footer bar',
  component: 'nemo-footer-bar',
  render: element('nemo-footer-bar'),
} satisfies Meta;

export const Default: Story = {
  args: { text: 'Connected to eu-west' },
  render: element('nemo-footer-bar', () => html`<span slot="end">v2.4.1</span>`),
};
