import '../packages/components/src/chart/define.js';
import {
  failed,
  loading,
  services,
  stale,
  START,
  throughput,
  wobble,
} from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Data/Chart',
  component: 'nemo-chart',
  render: element('nemo-chart'),
} satisfies Meta;

const area = {
  type: 'area',
  title: 'Throughput',
  data: throughput,
  seriesLabels: ['Reads', 'Writes'],
};
const months = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'].map((month, at) => ({
  month,
  web: Math.round(220 + wobble(at * 6) * 120),
  mobile: Math.round(140 + wobble(at * 9 + 20) * 80),
}));
const regions = [
  { region: 'eu-west', rate: 8460 },
  { region: 'us-east', rate: 5150 },
  { region: 'ap-south', rate: 2940 },
  { region: 'Other', rate: 1850 },
];
const stages = ['Queued', 'Built', 'Tested', 'Staged', 'Released'].map((stage, at) => ({
  stage,
  count: Math.round(5000 * 0.66 ** at),
}));
const byMonth = (type: string, title: string, more = {}): Story => ({
  args: { type, title, data: months, ...more },
});

export const Default: Story = { args: area };
export const Line = byMonth('line', 'Visits', { yField: 'web', dot: true });
export const GapsAndThresholds: Story = {
  args: {
    type: 'realtime',
    title: 'Latency',
    unit: 'ms',
    thresholds: [{ value: 150, label: 'Objective', tone: 'danger' }],
    data: throughput
      .filter((_row, at) => at < 50 || at > 62)
      .map(({ time, reads }, at) => ({ time, p95: at === 20 || at === 22 ? null : reads / 140 })),
  },
};
export const ManyPoints: Story = {
  render: () =>
    element('nemo-chart')({
      title: 'Memory',
      format: 'bytes',
      data: Array.from({ length: 100_000 }, (_, at) => ({
        time: START + at * 5000,
        used:
          (600 + wobble(at / 900) * 200 + wobble(at) * 20 + Number(at === 61_000) * 400) * 2 ** 20,
      })),
    }),
};
export const Column = byMonth('column', 'Visits', { yField: 'web', showLabel: true });
export const StackedColumn = byMonth('stacked-column', 'Visits');
export const ClusteredColumn = byMonth('clustered-column', 'Visits');
export const StackedBar = byMonth('stacked-bar', 'Visits', { showLabel: true });
export const ClusteredBar = byMonth('clustered-bar', 'Visits');
export const Donut: Story = {
  args: {
    type: 'donut',
    title: 'By region',
    unit: 'req/s',
    data: regions,
    width: 282,
    height: 308,
  },
};
export const Pie: Story = { args: { type: 'pie', title: 'By region', data: regions } };
export const Candlestick: Story = {
  args: {
    type: 'candlestick',
    title: 'Spot price',
    data: Array.from({ length: 24 }, (_, at) => {
      const [open, close] = [100 + wobble(at) * 12, 100 + wobble(at + 1) * 12];
      const [low, high] = [Math.min(open, close) - 2, Math.max(open, close) + 1.5];
      return { day: `Day ${at + 1}`, open, high, low, close };
    }),
  },
};
export const Scatter: Story = {
  args: {
    type: 'scatter',
    title: 'Writes against reads',
    data: throughput,
    xField: 'reads',
    yField: 'writes',
  },
};
export const Bubble: Story = {
  args: {
    type: 'bubble',
    title: 'Requests against CPU',
    data: services,
    xField: 'cpu',
    yField: 'rate',
    sizeField: 'p95',
  },
};
export const Heatmap: Story = {
  args: {
    type: 'heatmap',
    title: 'Deploys',
    xField: 'hour',
    yField: 'day',
    valueField: 'count',
    data: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].flatMap((day, row) =>
      Array.from({ length: 10 }, (_, at) => ({
        day,
        hour: `${at + 8}:00`,
        count: Math.round(15 + wobble(row * 31 + at * 3) * 15),
      })),
    ),
  },
};
export const Radar: Story = {
  args: {
    type: 'radar',
    title: 'Use of limits',
    maxValue: 100,
    data: [
      { host: 'node-1', CPU: 80, Memory: 90, Disk: 55, Network: 30, Files: 65 },
      { host: 'node-2', CPU: 50, Memory: 40, Disk: 70, Network: 85, Files: 45 },
    ],
  },
};
export const Pyramid: Story = { args: { type: 'pyramid', title: 'Builds', data: stages } };
export const Funnel: Story = { args: { type: 'funnel', title: 'Builds', data: stages } };
export const Loading: Story = { args: { title: 'Throughput', status: loading } };
export const Empty: Story = { args: { title: 'Throughput', data: [] } };
export const Failed: Story = { args: { title: 'Throughput', status: failed } };
export const Stale: Story = { args: { ...area, status: stale } };
