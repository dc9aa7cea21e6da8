import { html } from 'lit';
import '../packages/components/src/grid/define.js';
import '../packages/components/src/panel/define.js';
import { element, type Meta, type Story } from './support/story.js';

const cells = (): unknown =>
  ['Requests', 'Latency', 'Errors', 'Nodes'].map((name) => html`<nemo-panel>${name}</nemo-panel>`);

export default {
  title: 'Layout/Grid',
  component: 'nemo-grid',
  render: element('nemo-grid', () => html`${cells()}`),
} satisfies Meta;

export const Columns: Story = { args: { columns: 2 } };

export const AutoFit: Story = { args: { minColumnWidth: 120 } };

export const Spans: Story = {
  render: () =>
    html`<nemo-grid columns="3" row-height="60">
      <nemo-panel span="2">Throughput</nemo-panel><nemo-panel row-span="2">Alerts</nemo-panel
      ><nemo-panel>Queues</nemo-panel><nemo-panel>Disks</nemo-panel></nemo-grid
    >`,
};

export const Narrow: Story = { args: { columns: 4, width: 320 } };
