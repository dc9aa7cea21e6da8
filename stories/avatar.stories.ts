import { html } from 'lit';
import '../packages/components/src/avatar/define.js';
import { picture } from './support/picture.js';
import { element, row, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Avatar',
  component: 'nemo-avatar',
  render: element('nemo-avatar'),
} satisfies Meta;

export const Initials: Story = {
  render: () =>
    row(
      ['Platform Team', 'on-call', 'Data Ops', 'release.bot', 'Site Reliability', ''].map(
        (name) => html`<nemo-avatar name=${name}></nemo-avatar>`,
      ),
    ),
};

export const Sizes: Story = {
  render: () =>
    row(
      ['xs', 'sm', 'md', 'lg', 'xl'].map(
        (size) => html`<nemo-avatar name="Data Ops" size=${size}></nemo-avatar>`,
      ),
    ),
};

export const Picture: Story = { args: { name: 'Harbour', src: picture, size: 'lg' } };
