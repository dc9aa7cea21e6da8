import '../packages/components/src/searchable-select/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Searchable select',
  component: 'nemo-searchable-select',
  render: element('nemo-searchable-select'),
} satisfies Meta;

const zones = ['Europe/Oslo', 'Europe/Lisbon', 'America/Lima', 'Asia/Seoul'];
const args = { label: 'Time zone', maxWidth: 320 };

export const Default: Story = { args: { ...args, options: zones } };
export const Open: Story = { args: { ...args, options: zones, value: 'Asia/Seoul', open: true } };
export const FromALoader: Story = {
  args: {
    ...args,
    loader: async (query: string) =>
      zones.filter((zone) => zone.toLowerCase().includes(query.toLowerCase())),
  },
};
export const Loading: Story = {
  args: { ...args, open: true, loader: () => new Promise(() => {}) },
};
export const Failed: Story = {
  args: { ...args, open: true, loader: () => Promise.reject(new Error('HTTP 503')) },
};
export const Disabled: Story = {
  args: { ...args, options: zones, value: 'Asia/Seoul', disabled: true },
};
