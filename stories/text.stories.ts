import '../packages/components/src/text/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Text',
  component: 'nemo-text',
  render: element('nemo-text'),
} satisfies Meta;

export const Body: Story = {
  args: { content: 'The queue drained at 14:32.\nNo messages were lost.' },
};
export const Heading: Story = { args: { content: 'Incident report', textStyle: 'heading' } };
export const Muted: Story = { args: { content: 'Updated a minute ago', textStyle: 'muted' } };
export const Code: Story = { args: { content: 'systemctl restart mailer', textStyle: 'code' } };
