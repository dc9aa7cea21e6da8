import { html } from 'lit';
import '../packages/components/src/button-group/define.js';
import '../packages/components/src/dropdown-button/define.js';
import '../packages/components/src/toggle/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Button group',
  component: 'nemo-button-group',
  render: element('nemo-button-group'),
} satisfies Meta;

export const Default: Story = {
  args: {
    items: [
      'Refresh',
      { label: 'Deploy', variant: 'primary' },
      { label: 'Reset', variant: 'danger' },
    ],
  },
};

export const Attached: Story = {
  args: { attached: true, accessibleLabel: 'Playback' },
  render: element(
    'nemo-button-group',
    () =>
      html`<nemo-button label="Start" icon="play"></nemo-button>
        <nemo-toggle label="Follow" checked></nemo-toggle>
        <nemo-dropdown-button label="Speed" items="1x, 2x"></nemo-dropdown-button>`,
  ),
};
