import { html } from 'lit';
import '../packages/components/src/button/define.js';
import '../packages/components/src/label/define.js';
import '../packages/components/src/panel/define.js';
import '../packages/components/src/stack/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Layout/Stack',
  component: 'nemo-stack',
  render: element('nemo-stack'),
} satisfies Meta;

const services = ['api-gateway', 'billing-worker', 'search-index', 'mailer', 'auth', 'image-proxy'];
const labels = (): unknown => services.map((name) => html`<nemo-label text=${name}></nemo-label>`);

export const Column: Story = {
  args: { spacing: 8, padding: 12, border: 1, rounded: 'md' },
  render: element('nemo-stack', () => html`${labels()}`),
};

export const Row: Story = {
  render: () =>
    html`<nemo-stack direction="horizontal" spacing="8">
      <nemo-label text="Services" size="lg"></nemo-label>
      <nemo-panel flex></nemo-panel>
      <nemo-button label="Export"></nemo-button>
      <nemo-button label="Deploy" variant="primary"></nemo-button>
    </nemo-stack>`,
};

export const Ratios: Story = {
  render: () =>
    html`<nemo-stack direction="horizontal" spacing="16">
      <nemo-panel flex="2" title="Two shares">${labels()}</nemo-panel>
      <nemo-panel flex="1" title="One share"></nemo-panel>
    </nemo-stack>`,
};

export const Scrolling: Story = {
  ...Column,
  args: { ...Column.args, scrollable: true, height: 96 },
};
