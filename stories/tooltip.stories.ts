import { html } from 'lit';
import '../packages/components/src/button/define.js';
import '../packages/components/src/tooltip/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Overlays/Tooltip',
  component: 'nemo-tooltip',
  render: element('nemo-tooltip'),
} satisfies Meta;

const render = element('nemo-tooltip', () => html`<nemo-button label="Restart"></nemo-button>`);

export const Default: Story = { args: { content: 'Drains connections first' }, render };
export const Open: Story = {
  args: { ...Default.args, open: true, marginTop: 40, marginLeft: 60 },
  render,
};
export const AtTheSide: Story = {
  args: { ...Default.args, open: true, placement: 'right' },
  render,
};
