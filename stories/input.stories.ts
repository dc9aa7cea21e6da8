import { html } from 'lit';
import '../packages/components/src/button/define.js';
import '../packages/components/src/input/define.js';
import { element, row, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Input',
  component: 'nemo-input',
  render: element('nemo-input'),
} satisfies Meta;

const args = { label: 'Host', maxWidth: 320 };

export const Default: Story = {
  args: { ...args, placeholder: 'db.internal', hint: 'A name or an address.' },
};
export const WithIcon: Story = {
  args: { icon: 'search', placeholder: 'Filter', type: 'search', maxWidth: 320 },
};
export const WithUnit: Story = {
  args: { ...args, label: 'Time-out', type: 'number', value: '30', suffix: 'seconds' },
};
export const Invalid: Story = {
  args: { ...args, value: 'db..internal', required: true, error: 'No such host.' },
};
export const Readonly: Story = { args: { ...args, value: 'db.internal', readonly: true } };
export const Disabled: Story = { args: { ...args, value: 'db.internal', disabled: true } };

export const WithButton: Story = {
  args: { placeholder: 'Ask anything', size: 'lg', maxWidth: 320 },
  render: element(
    'nemo-input',
    () =>
      html`<nemo-button
        slot="end"
        icon="arrow-up"
        variant="primary"
        accessible-label="Send"
      ></nemo-button>`,
  ),
};

export const Sizes: Story = {
  render: () =>
    row(
      ['xs', 'sm', 'md', 'lg'].map(
        (size) => html`<nemo-input size=${size} placeholder=${size} width="120"></nemo-input>`,
      ),
    ),
};
