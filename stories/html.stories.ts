import '../packages/components/src/html/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Display/Html',
  component: 'nemo-html',
  render: element('nemo-html'),
} satisfies Meta;

export const Default: Story = {
  args: {
    content: `<h3>Release notes</h3>
      <p>Exports are <b>twice as fast</b>. <span style="font-style: italic">Nothing to do.</span></p>
      <ul><li>New <code>--json</code> flag</li><li>Fewer retries</li></ul>`,
  },
};
