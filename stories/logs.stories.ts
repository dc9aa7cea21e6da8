import '../packages/components/src/logs/define.js';
import { failed, loading, stale, START } from './support/sample-data.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Data/Logs',
  component: 'nemo-logs',
  render: element('nemo-logs'),
} satisfies Meta;

const messages = [
  '\x1b[32mINFO\x1b[0m  GET /invoices 200 \x1b[2m12 ms\x1b[0m',
  '\x1b[34mDEBUG\x1b[0m cache hit for \x1b[35mplan:team\x1b[0m in \x1b[38;5;208meu-west\x1b[0m',
  '\x1b[33mWARN\x1b[0m  the queue holds \x1b[1m4,210\x1b[0m jobs, above the limit of 4,000; the oldest has waited for 94 seconds and two more workers were asked for',
  '\x1b[41mERROR\x1b[0m \x1b[31mmailer: connection refused\x1b[0m',
];
const data = Array.from({ length: 400 }, (_, at) => ({
  time: START + at * 1300,
  message: messages[at % messages.length],
}));
const base = { title: 'billing-worker', data };
const filters = [{ name: 'Problems', key: 'e', pattern: 'WARN|ERROR' }];

export const Default: Story = { args: { ...base, showTimestamps: true } };
export const Wrapped: Story = {
  args: { ...base, wrap: true, showLineNumbers: true, follow: false },
};
export const Filtered: Story = {
  args: { ...base, filters, activeFilter: 'Problems', showLineNumbers: true },
};
export const Loading: Story = { args: { status: loading } };
export const Empty: Story = {};
export const Failed: Story = { args: { status: failed } };
export const Stale: Story = { args: { data, status: stale } };
