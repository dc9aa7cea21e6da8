import '../packages/components/src/table/define.js';
import { failed, loading, services, stale, START, wobble } from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Data/Table',
  component: 'nemo-table',
  render: element('nemo-table'),
} satisfies Meta;

const columns = [
  { key: 'name', label: 'Service' },
  { key: 'status', label: 'Status' },
  { key: 'region', label: 'Region', muted: true },
  { key: 'cpu', label: 'CPU', format: 'bar', warning: 80, danger: 95 },
  { key: 'rate', label: 'Req/s' },
  { key: 'p95', unit: 'ms' },
];
const base = { title: 'Services', columns, data: services };

export const Default: Story = { args: { ...base, selected: ['billing-worker'] } };
export const InferredColumns: Story = {
  args: {
    stripe: true,
    data: services.map(({ name, cpu, rate }, at) => ({
      id: 1000 + at,
      time: START + at * 60_000,
      name,
      load: { cpu, rate },
    })),
  },
};
export const Filtered: Story = {
  args: { ...base, filter: 'west', sort: { key: 'rate', order: 'desc' } },
};
export const Grouped: Story = {
  args: { ...base, groupBy: 'region', selection: 'multiple', selected: ['auth'], height: 420 },
};
export const Formats: Story = {
  args: {
    columns: [
      { key: 'file', format: 'link', hrefKey: 'url' },
      { key: 'size', format: 'bytes' },
      { key: 'took', format: 'duration' },
      { key: 'hits', format: 'compact' },
      { key: 'cached', format: 'ratio' },
      { key: 'built', format: 'date' },
      { key: 'built', label: 'age', format: 'relative' },
    ],
    data: [1, 2, 3].map((step) => ({
      file: `release-${step}.tar`,
      url: `#release-${step}`,
      size: 1200 ** step,
      took: 190 ** step,
      hits: 264 ** step,
      cached: 0.31 * step,
      built: START + step * 86_400_000,
    })),
  },
};
export const WideAndPinned: Story = {
  args: {
    columns: [
      { key: 'host', pinned: true },
      ...Array.from({ length: 48 }, (_, at) => `core.${at}`),
    ],
    data: Array.from({ length: 200 }, (_, row) => ({
      host: `node-${row}`,
      core: Array.from({ length: 48 }, (_, at) => Math.round(50 + wobble(row * 5 + at) * 50)),
    })),
  },
};
export const ManyRows: Story = {
  render: () =>
    element('nemo-table')({
      ...base,
      data: Array.from({ length: 100_000 }, (_, at) => ({
        ...services[at % services.length],
        name: `node-${at}`,
      })),
    }),
};
export const Loading: Story = { args: { ...base, data: undefined, status: loading } };
export const Empty: Story = { args: { ...base, data: [] } };
export const Failed: Story = { args: { ...base, data: undefined, status: failed } };
export const Stale: Story = { args: { ...base, status: stale } };
