import '../packages/components/src/date-input/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Date input',
  component: 'nemo-date-input',
  render: element('nemo-date-input'),
} satisfies Meta;

const args = { label: 'Starts', width: 240 };

export const Day: Story = { args: { ...args, value: '2026-03-14' } };
export const Time: Story = { args: { ...args, type: 'time', value: '09:30' } };
export const DayAndTime: Story = { args: { ...args, type: 'datetime-local' } };
export const Invalid: Story = { args: { ...Day.args, error: 'That is in a change freeze.' } };
export const Disabled: Story = { args: { ...Day.args, disabled: true } };
