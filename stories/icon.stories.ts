import { html } from 'lit';
import '../packages/components/src/icon/define.js';
import { element, row, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Icon',
  component: 'nemo-icon',
  render: element('nemo-icon'),
} satisfies Meta;

const names = [
  'layout-dashboard',
  'server',
  'activity',
  'bell',
  'thermometer',
  'cpu',
  'palette',
  'trash',
  'dots',
  'help',
];

export const Default: Story = {
  args: { name: 'circle-check', color: 'theme.success', label: 'Healthy' },
};

export const Names: Story = {
  render: () => row(names.map((name) => html`<nemo-icon name=${name}></nemo-icon>`)),
};

export const Sizes: Story = {
  render: () =>
    row(
      ['xs', 'sm', 'md', 'lg', 'xl', '48'].map(
        (size) => html`<nemo-icon name="rocket" size=${size}></nemo-icon>`,
      ),
    ),
};
