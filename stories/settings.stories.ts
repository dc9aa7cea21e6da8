import '../packages/components/src/settings/define.js';
import { Settings, StoredLayer, type Setting } from '../packages/settings/src/index.js';
import { element, type Meta, type Story } from './support/story.js';

const schema: Setting[] = [
  { name: 'heading', type: 'text', title: 'Heading', default: 'Queues', required: true },
  {
    name: 'region',
    type: 'choice',
    title: 'Region',
    description: 'Only the queues of this region are listed.',
    default: 'eu',
    options: [
      { value: 'eu', label: 'Europe' },
      { value: 'us', label: 'United States' },
    ],
  },
  { name: 'backlog', type: 'integer', title: 'Backlog', default: 500, min: 1, unit: 'jobs' },
  { name: 'totals', type: 'boolean', title: 'Show totals', default: true },
  { name: 'hidden', type: 'list', title: 'Hidden queues' },
  { name: 'token', type: 'password', title: 'Token', category: 'Access' },
];

function modelWith(user: string, project: string): Settings {
  const layer = (text: string): StoredLayer => Object.assign(new StoredLayer(), { text });
  const model = new Settings();
  model.use(schema, { user: layer(user), project: layer(project) });
  return model;
}

export default {
  title: 'Controls/Settings',
  component: 'nemo-settings',
  render: element('nemo-settings'),
} satisfies Meta;

export const Default: Story = { args: { schema } };

export const Layers: Story = {
  args: { model: modelWith('{ "heading": "Jobs", "region": null }', '{ "backlog": 400 }') },
};

export const Unreadable: Story = { args: { model: modelWith('{ "heading": ', '') } };

export const Form: Story = { args: { schema, only: ['heading', 'token'] } };

export const Button: Story = { args: { schema, variant: 'button' } };
