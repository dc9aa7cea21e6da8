import { html } from 'lit';
import '../packages/components/src/button/define.js';
import '../packages/components/src/input/define.js';
import '../packages/components/src/modal/define.js';
import '../packages/components/src/text/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Overlays/Modal',
  component: 'nemo-modal',
  render: element('nemo-modal'),
} satisfies Meta;

// On a docs page, each open dialog needs a frame of its own.
const parameters = { docs: { story: { inline: false, height: '320px' } } };

const render = element(
  'nemo-modal',
  () =>
    html`<nemo-text text-style="muted">Open connections are drained first.</nemo-text>
      <nemo-input label="Reason" autofocus></nemo-input>
      <nemo-button slot="footer" label="Cancel"></nemo-button>
      <nemo-button slot="footer" label="Restart" variant="danger"></nemo-button>`,
);

export const Open: Story = { args: { title: 'Restart mailer?', open: true }, render, parameters };
export const NotDismissible: Story = {
  ...Open,
  args: { ...Open.args, dismissible: false, width: 360 },
};

export const FromAButton: Story = {
  render() {
    const modal = render({ title: 'Restart mailer?' });
    return html`<nemo-button
        label="Restart"
        @click=${() => modal.setAttribute('open', '')}
      ></nemo-button
      >${modal}`;
  },
};
