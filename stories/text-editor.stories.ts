import '../packages/components/src/text-editor/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Text editor',
  component: 'nemo-text-editor',
  render: element('nemo-text-editor'),
} satisfies Meta;

export const Default: Story = {
  args: { label: 'Announcement', rows: 3, value: 'Mail is **delayed** until _15:00_.' },
};
export const Disabled: Story = { args: { ...Default.args, rows: 1, disabled: true } };
