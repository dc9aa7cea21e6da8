import { html } from 'lit';
import '../packages/components/src/button/define.js';
import '../packages/components/src/toast/define.js';
import { showToast } from '../packages/components/src/toast/show.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Overlays/Toast',
  component: 'nemo-toast',
  render: element('nemo-toast'),
} satisfies Meta;

const parameters = { docs: { story: { inline: false, height: '220px' } } };

export const Default: Story = {
  args: { message: 'Settings saved', variant: 'success', open: true, duration: 0 },
  parameters,
};

export const Several: Story = {
  render: () =>
    html`<nemo-toast
        open
        duration="0"
        variant="error"
        title="Deploy failed"
        message="The image could not be pulled."
      ></nemo-toast>
      <nemo-toast open duration="0" message="Rule deleted" action-label="Undo"></nemo-toast>`,
  parameters,
};

export const FromCode: Story = {
  render: () =>
    html`<nemo-button
      label="Save"
      @click=${() => showToast(document.body, { message: 'Saved' })}
    ></nemo-button>`,
};
