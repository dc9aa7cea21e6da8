import { html } from 'lit';
import '../packages/components/src/dock/define.js';
import '../packages/components/src/panel/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Layout/Dock',
  component: 'nemo-dock',
  render: element('nemo-dock'),
} satisfies Meta;

export const Edges: Story = {
  render: () =>
    html`<nemo-dock height="240">
      <nemo-panel slot="top" margin="2">Top</nemo-panel
      ><nemo-panel slot="left" margin="2">Left</nemo-panel
      ><nemo-panel flex margin="2">Centre</nemo-panel>
      <nemo-dock position="right"><nemo-panel flex margin="2">Right</nemo-panel></nemo-dock
      ><nemo-panel slot="bottom" margin="2">Bottom</nemo-panel></nemo-dock
    >`,
};
