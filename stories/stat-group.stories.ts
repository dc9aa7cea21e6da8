import '../packages/components/src/stat-group/define.js';
import { wobble } from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

const series = (from: number): number[] =>
  Array.from({ length: 30 }, (_, at) => wobble(from + at * 2));

export default {
  title: 'Display/Stat group',
  component: 'nemo-stat-group',
  render: element('nemo-stat-group'),
} satisfies Meta;

export const FromItems: Story = {
  args: {
    items: [
      {
        label: 'Requests',
        value: 18400,
        format: 'compact',
        unit: '/s',
        change: '+4.2%',
        sparkline: series(0),
      },
      {
        label: 'Latency p95',
        value: 74,
        unit: 'ms',
        change: 11,
        changeUnit: 'ms',
        good: 'down',
        sparkline: series(20),
      },
      {
        label: 'Error rate',
        value: 0.12,
        unit: '%',
        change: -0.03,
        good: 'down',
        sparkline: series(40),
      },
      { label: 'Nodes up', value: 46, unit: 'of 48', change: -2, sparkline: series(60) },
    ],
  },
};

export const FromAnObject: Story = { args: { items: { Open: 12, Closed: 4500, Version: '1.50' } } };
