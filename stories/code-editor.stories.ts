import '../packages/components/src/code-editor/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Code editor',
  component: 'nemo-code-editor',
  render: element('nemo-code-editor'),
} satisfies Meta;

const rust =
  '// Retries with a growing pause.\nfn delay(attempt: u32) -> Duration {\n    Duration::from_millis(100 << attempt.min(6))\n}';
const hcl =
  'source "api" {\n  url      = "/status.json" # polled\n  interval = max(5, var.seconds)\n}';

export const Default: Story = { args: { label: 'Back-off', language: 'rust', value: rust } };
export const WithoutLineNumbers: Story = {
  args: { language: 'hcl', value: hcl, lineNumber: false },
};
export const OneLine: Story = {
  args: { language: 'sql', multiLine: false, placeholder: 'select * from events' },
};
export const Disabled: Story = { args: { language: 'rust', value: rust, disabled: true } };

export const Searching: Story = {
  args: Default.args,
  async play({ canvasElement }) {
    const editor = canvasElement.querySelector('nemo-code-editor')!;
    await editor.updateComplete;
    const modifier = navigator.platform.startsWith('Mac') ? 'metaKey' : 'ctrlKey';
    const shortcut = new KeyboardEvent('keydown', { key: 'f', [modifier]: true });
    editor.shadowRoot!.querySelector('.cm-content')!.dispatchEvent(shortcut);
  },
};
