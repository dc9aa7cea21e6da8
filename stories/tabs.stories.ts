import { html } from 'lit';
import '../packages/components/src/button/define.js';
import '../packages/components/src/tabs/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Layout/Tabs',
  component: 'nemo-tabs',
  render: element(
    'nemo-tabs',
    () =>
      html`<nemo-tab-item label="Overview" icon="layout-dashboard"
          >All regions are healthy.</nemo-tab-item
        >
        <nemo-tab-item label="Alerts" badge="2">Two alerts are open.</nemo-tab-item
        ><nemo-tab-item label="Billing" disabled></nemo-tab-item>`,
  ),
} satisfies Meta;

export const Underline: Story = {};

export const Pill: Story = { args: { variant: 'pill' } };

export const Segmented: Story = { args: { variant: 'segmented' } };

export const Outline: Story = { args: { variant: 'outline' } };

export const Tab: Story = { args: { variant: 'tab' } };

export const FromLabels: Story = {
  render: () =>
    html`<nemo-tabs .tabs=${['Preview', 'Source']} active-tab="Source"
      ><div>The drawing.</div>
      <div>The markup.</div>
      <nemo-button slot="actions" size="sm" label="Export"></nemo-button
    ></nemo-tabs>`,
};

export const BareSwitch: Story = {
  render: () =>
    html`<nemo-tabs
      label="Range"
      variant="segmented"
      size="sm"
      active-tab="1h"
      .tabs=${['15m', '1h', '24h']}
    ></nemo-tabs>`,
};
