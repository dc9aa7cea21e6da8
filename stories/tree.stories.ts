import '../packages/components/src/tree/define.js';
import { failed, loading, stale } from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Data/Tree',
  component: 'nemo-tree',
  render: element('nemo-tree'),
} satisfies Meta;

const zone = (id: string): object => ({
  id,
  icon: 'layers',
  expanded: id === 'eu-west-1a',
  children: [1, 2].map((host) => ({ id: `${id}-${host}`, label: `node-${host}`, icon: 'server' })),
});
const items = [
  { id: 'eu-west', expanded: true, children: [zone('eu-west-1a'), zone('eu-west-1b')] },
  { id: 'us-east', children: [zone('us-east-1a')] },
  { id: 'ap-south', disabled: true, children: [zone('ap-south-1a')] },
];

export const Default: Story = { args: { items, selected: ['eu-west-1a-2'] } };
export const Filtered: Story = { args: { items, title: 'Regions', filter: '1b' } };
export const ChildrenOnDemand: Story = {
  args: {
    items: [{ id: 'volumes', lazy: true, expanded: true }],
    loadChildren: async ({ id }: { id: string }) =>
      ['a', 'b'].map((name) => ({ id: `${id}/${name}`, lazy: true })),
  },
};
export const Loading: Story = { args: { title: 'Regions', status: loading } };
export const Empty: Story = { args: { title: 'Regions', items: [] } };
export const Failed: Story = { args: { title: 'Regions', status: failed } };
export const Stale: Story = { args: { title: 'Regions', items, status: stale } };
