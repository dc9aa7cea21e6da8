import { html } from 'lit';
import '../packages/components/src/tag/define.js';
import { element, row, type Meta, type Story } from './support/story.js';

const variants = ['secondary', 'primary', 'success', 'warning', 'danger', 'info'];

export default {
  title: 'Display/Tag',
  component: 'nemo-tag',
  render: element('nemo-tag'),
} satisfies Meta;

export const Default: Story = { args: { label: 'v2.4.1', icon: 'tag' } };

export const Status: Story = {
  render: () => row(variants.map((name) => html`<nemo-tag variant=${name} dot>${name}</nemo-tag>`)),
};

export const Outline: Story = {
  render: () =>
    row(variants.map((name) => html`<nemo-tag variant=${name} outline>${name}</nemo-tag>`)),
};
