import '../packages/components/src/nav-link/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Navigation/Nav link',
  component: 'nemo-nav-link',
  render: element('nemo-nav-link'),
} satisfies Meta;

export const Default: Story = {
  args: { label: 'Services', icon: 'server', route: '/services', width: 200 },
};

export const Disabled: Story = { args: { label: 'Billing', disabled: true, width: 200 } };
