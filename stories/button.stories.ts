import '../packages/components/src/button/define.js';
import { html } from 'lit';
import { column, element, row, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Button',
  component: 'nemo-button',
  render: element('nemo-button'),
} satisfies Meta;

const variants = ['primary', 'secondary', 'ghost', 'danger', 'warning', 'success', 'info'];

export const Default: Story = { args: { label: 'Deploy', icon: 'rocket', variant: 'primary' } };

export const Variants: Story = {
  render: () =>
    row(variants.map((name) => html`<nemo-button variant=${name}>${name}</nemo-button>`)),
};

export const Sizes: Story = {
  render: () =>
    row(
      ['xs', 'sm', 'md', 'lg'].map((size) => html`<nemo-button size=${size}>Restart</nemo-button>`),
    ),
};

export const IconOnly: Story = { args: { icon: 'refresh-cw', accessibleLabel: 'Refresh' } };
export const Busy: Story = { args: { label: 'Deploying', variant: 'primary', busy: true } };
export const Disabled: Story = { args: { label: 'Deploy', disabled: true } };

export const Styled: Story = {
  render: () =>
    column(
      html`<nemo-button label="Full width" full-width></nemo-button>
        <nemo-button
          label="Settings"
          icon="settings"
          variant="ghost"
          align="left"
          full-width
        ></nemo-button>
        <nemo-button
          label="Own colour"
          background="theme.green"
          rounded="full"
          height="48"
        ></nemo-button>`,
      320,
    ),
};
