import '../packages/components/src/rule-editor/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Data/Rule editor',
  component: 'nemo-rule-editor',
  render: element('nemo-rule-editor'),
} satisfies Meta;

export const Default: Story = {};
export const OnRows: Story = {
  args: {
    variant: 'flat',
    tiles: [31, 48, 86].map((value, index) => ({ id: `node-${index + 1}`, value })),
    rules: [{ name: 'Hot', matchers: 'value >= 80', colors: { color: 'theme.danger' } }],
  },
};
export const WithFault: Story = { args: { rules: [{ name: 'Wide', matchers: 'width >' }] } };
