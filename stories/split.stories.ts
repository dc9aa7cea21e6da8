import { html } from 'lit';
import '../packages/components/src/panel/define.js';
import '../packages/components/src/split/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Layout/Split',
  component: 'nemo-split',
  render: element(
    'nemo-split',
    () =>
      html`<nemo-panel title="Pods">12 running</nemo-panel
        ><nemo-panel title="Logs">Nothing new</nemo-panel>`,
  ),
} satisfies Meta;

export const SideBySide: Story = { args: { sizes: '30 70', height: 120 } };

export const Stacked: Story = { args: { direction: 'vertical', height: 220 } };
