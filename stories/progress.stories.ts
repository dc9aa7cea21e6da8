import { html } from 'lit';
import '../packages/components/src/progress/define.js';
import { column, element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Progress',
  component: 'nemo-progress',
  render: element('nemo-progress'),
} satisfies Meta;

export const Default: Story = { args: { value: 42 } };

export const Labelled: Story = {
  args: { value: 3, max: 8, label: 'Rolling out', showValue: true },
};

export const Levels: Story = {
  render: () =>
    column(
      [42, 87, 97].map(
        (value) =>
          html`<nemo-progress
            value=${value}
            warning-at="80"
            danger-at="95"
            show-value
          ></nemo-progress>`,
      ),
      200,
    ),
};

export const Indeterminate: Story = { args: { indeterminate: true } };
