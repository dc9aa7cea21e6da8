import { sampleRules, sampleTiles } from '../packages/components/src/rule-editor/sample.js';
import '../packages/components/src/tile-map/define.js';
import { failed, loading, stale } from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Data/Tile map',
  component: 'nemo-tile-map',
  render: element('nemo-tile-map'),
} satisfies Meta;

const floor = {
  title: 'Ground floor',
  unit: '°C',
  legend: true,
  tiles: [
    { id: 'Lobby', y: 0, width: 2, height: 2 },
    { id: 'Workshop', width: 3 },
    { id: 'Servers', height: 2 },
    { id: 'Kitchen', x: 2, y: 1, width: 2 },
    { id: 'Store', ghost: true },
  ],
  data: { Lobby: 17, Workshop: 21, Servers: 34, Kitchen: 26 },
  rules: [
    { name: 'Cold', matchers: 'value < 18', colors: { color: '#4dacf640' } },
    { name: 'Warm', matchers: 'value > 24', colors: { color: 'theme.warning' } },
    { name: 'Hot', matchers: 'value > 30', colors: { color: 'theme.danger' } },
  ],
};

export const Default: Story = { args: floor };
export const Keys: Story = { args: { variant: 'keys', tiles: sampleTiles, rules: sampleRules } };
export const Loading: Story = { args: { title: floor.title, status: loading } };
export const Empty: Story = { args: { title: floor.title } };
export const Failed: Story = { args: { title: floor.title, status: failed } };
export const Stale: Story = { args: { ...floor, status: stale } };
