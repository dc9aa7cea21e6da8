import { html } from 'lit';
import '../packages/components/src/accordion/define.js';
import { element, type Meta, type Story } from './support/story.js';

const items = [
  { title: 'Retention', content: 'Metrics are kept for 30 days.', open: true },
  { title: 'Sampling', content: 'One trace in ten is kept.', open: true },
  { title: 'Export', disabled: true },
];

export default {
  title: 'Layout/Accordion',
  component: 'nemo-accordion',
  render: element('nemo-accordion'),
} satisfies Meta;

export const Default: Story = { args: { items } };

export const MultipleWithNoBorders: Story = { args: { items, multiple: true, bordered: false } };

export const Children: Story = {
  render: () =>
    html`<nemo-accordion
      ><nemo-accordion-item title="eu-west">18 nodes</nemo-accordion-item
      ><nemo-accordion-item title="us-east" open>30 nodes</nemo-accordion-item></nemo-accordion
    >`,
};
