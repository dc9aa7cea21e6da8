import { html } from 'lit';
import '../packages/components/src/gauge/define.js';
import { failed, loading, stale } from './support/sample-data.js';
import { element, row, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Gauge',
  component: 'nemo-gauge',
  render: element('nemo-gauge'),
} satisfies Meta;

export const Default: Story = { args: { label: 'Boiler', value: 64.5, max: 120, unit: '°C' } };

export const Levels: Story = {
  render: () =>
    row(
      html`<nemo-gauge
          label="CPU"
          value="87"
          format="percent"
          warning-at="75"
          danger-at="90"
        ></nemo-gauge
        ><nemo-gauge
          label="Battery"
          value="6"
          format="percent"
          warning-at="25"
          danger-at="10"
        ></nemo-gauge
        ><nemo-gauge
          label="Flow"
          value="1204500"
          max="2000000"
          format="compact"
          width="130"
        ></nemo-gauge>`,
    ),
};

export const Loading: Story = { args: { label: 'Boiler', status: loading } };

export const Empty: Story = { args: { label: 'Boiler' } };

export const Failed: Story = { args: { label: 'Boiler', status: failed } };

export const Stale: Story = { args: { label: 'Boiler', value: 64, status: stale } };
