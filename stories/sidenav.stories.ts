import '../packages/components/src/sidenav/define.js';
import { element, type Meta, type Story } from './support/story.js';

const items = [
  { label: 'Overview', icon: 'layout-dashboard' },
  { label: 'Alerts', icon: 'bell', badge: 2, badgeVariant: 'danger' },
  { label: 'Logs', icon: 'scroll-text', disabled: true },
  {
    label: 'Regions',
    items: [{ label: 'eu-west', collapsible: true, open: true, items: ['eu-west-1a'] }],
  },
];
const args = {
  title: 'Fleet',
  icon: 'waves',
  items,
  value: 'Overview',
  height: 320,
  breakpoint: 0,
};

export default {
  title: 'Navigation/Sidenav',
  component: 'nemo-sidenav',
  render: element('nemo-sidenav'),
} satisfies Meta;

export const Default: Story = { args };
export const Rail: Story = { args: { ...args, collapsed: true, collapsible: true } };

export const Drawer: Story = {
  args: { ...args, height: undefined, breakpoint: 9999 },
  async play({ canvasElement }) {
    const { shadowRoot } = canvasElement.querySelector('nemo-sidenav')!;
    const menu = (): HTMLElement | null => shadowRoot!.querySelector('[part="menu"]');
    while (!menu()) await new Promise(requestAnimationFrame);
    menu()!.click();
  },
};
