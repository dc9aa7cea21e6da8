import { html } from 'lit';
import '../packages/components/src/breadcrumb/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Navigation/Breadcrumb',
  component: 'nemo-breadcrumb',
  render: element('nemo-breadcrumb'),
} satisfies Meta;

export const Default: Story = { args: { items: ['Production', 'Services', 'billing-worker'] } };

export const Links: Story = {
  render: () =>
    html`<nemo-breadcrumb
      ><nemo-breadcrumb-item href="#production">Production</nemo-breadcrumb-item
      ><nemo-breadcrumb-item route="/services">Services</nemo-breadcrumb-item
      ><nemo-breadcrumb-item>mailer</nemo-breadcrumb-item></nemo-breadcrumb
    >`,
};
