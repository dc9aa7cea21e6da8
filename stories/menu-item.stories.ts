import { html } from 'lit';
import '../packages/components/src/dropdown-button/define.js';
import '../packages/components/src/menu-item/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Menu item',
  component: 'nemo-menu-item',
  render: element('nemo-menu-item'),
} satisfies Meta;

export const InAMenu: Story = {
  args: { label: 'Restart', icon: 'refresh-cw' },
  render: (args) =>
    html`<nemo-dropdown-button label="Service" open>
      ${element('nemo-menu-item')(args)}
      <nemo-menu-item label="Pause" icon="pause" disabled></nemo-menu-item>
      <nemo-menu-item separator></nemo-menu-item>
      <nemo-menu-item label="Delete" icon="trash" variant="danger"></nemo-menu-item>
    </nemo-dropdown-button>`,
};
