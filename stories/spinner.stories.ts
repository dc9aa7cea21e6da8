import { html } from 'lit';
import '../packages/components/src/spinner/define.js';
import { element, row, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Spinner',
  component: 'nemo-spinner',
  render: element('nemo-spinner'),
} satisfies Meta;

export const Sizes: Story = {
  render: () =>
    row(['xs', 'sm', 'md', 'lg'].map((size) => html`<nemo-spinner size=${size}></nemo-spinner>`)),
};

export const Labelled: Story = { args: { label: 'Connecting', size: 'sm' } };
