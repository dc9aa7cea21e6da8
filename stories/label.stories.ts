import { html } from 'lit';
import '../packages/components/src/label/define.js';
import { element, row, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Label',
  component: 'nemo-label',
  render: element('nemo-label'),
} satisfies Meta;

export const Default: Story = { args: { text: 'Requests per second' } };

export const Sizes: Story = {
  render: () =>
    row(
      ['xs', 'sm', 'md', 'lg', 'xl', '2xl'].map(
        (size) => html`<nemo-label size=${size} text="8,214"></nemo-label>`,
      ),
    ),
};

export const Coloured: Story = {
  args: { text: 'Degraded', color: 'theme.warning', weight: 'medium' },
};
