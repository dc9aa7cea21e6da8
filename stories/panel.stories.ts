import { html } from 'lit';
import '../packages/components/src/button/define.js';
import '../packages/components/src/panel/define.js';
import '../packages/components/src/text/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Layout/Panel',
  component: 'nemo-panel',
  render: element('nemo-panel'),
} satisfies Meta;

export const Default: Story = {
  args: { title: 'Services', subtitle: '48' },
  render: element('nemo-panel', () => html`<nemo-text>All regions are healthy.</nemo-text>`),
};

export const WithActions: Story = {
  render: () =>
    html`<nemo-panel title="Throughput">
      <nemo-button slot="actions" label="Export" size="sm"></nemo-button>
      <nemo-text text-style="muted">Reads and writes over the last hour.</nemo-text>
    </nemo-panel>`,
};

export const Decorated: Story = {
  ...Default,
  args: { padding: 24, borderLeft: 4, borderColor: 'theme.accent', shadow: 'lg', rounded: 'sm' },
};
