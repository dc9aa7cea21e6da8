import { html } from 'lit';
import '../packages/components/src/divider/define.js';
import { element, row, type Meta, type Story } from './support/story.js';

export default {
  title: 'Layout/Divider',
  component: 'nemo-divider',
  render: element('nemo-divider'),
} satisfies Meta;

export const Default: Story = {};

export const Labelled: Story = { args: { label: 'Yesterday' } };

export const Vertical: Story = {
  render: () =>
    row(
      html`<span>eu-west</span><nemo-divider direction="vertical"></nemo-divider
        ><span>48 nodes</span>`,
    ),
};
