import { html } from 'lit';
import '../packages/components/src/option/define.js';
import '../packages/components/src/select/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Option',
  component: 'nemo-option',
  render: element('nemo-option'),
} satisfies Meta;

export const InASelect: Story = {
  args: { value: 'db', label: 'Database', icon: 'database' },
  render: (args) =>
    html`<nemo-select label="Source" value="db" width="240" open>
      ${element('nemo-option')(args)}
      <nemo-option value="http" icon="globe">Web service</nemo-option>
      <nemo-option value="file" icon="file" disabled>File</nemo-option>
    </nemo-select>`,
};
