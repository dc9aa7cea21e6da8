import { html } from 'lit';
import '../packages/components/src/column/define.js';
import '../packages/components/src/table/define.js';
import { services } from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Data/Column',
  component: 'nemo-column',
  render: element('nemo-column'),
} satisfies Meta;

export const Default: Story = {
  args: { key: 'cpu', label: 'CPU', format: 'bar', warning: 80 },
  render: (args) =>
    html`<nemo-table .data=${services}>
      <nemo-column key="name" label="Service"></nemo-column>
      ${element('nemo-column')(args)}
    </nemo-table>`,
};
