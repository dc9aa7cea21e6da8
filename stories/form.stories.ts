import { html, type TemplateResult } from 'lit';
import '../packages/components/src/checkbox/define.js';
import '../packages/components/src/form/define.js';
import '../packages/components/src/input/define.js';
import '../packages/components/src/select/define.js';
import '../packages/components/src/textarea/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Controls/Form',
  component: 'nemo-form',
  render: element('nemo-form'),
} satisfies Meta;

const fields = (): TemplateResult =>
  html`<nemo-input name="title" label="Title" required></nemo-input>
    <nemo-select name="priority" label="Priority" options="Low, High" value="Low"></nemo-select>
    <nemo-textarea name="notes" label="Notes"></nemo-textarea>
    <nemo-checkbox name="urgent" label="Page the on-call"></nemo-checkbox>`;

export const Default: Story = {
  args: { title: 'New task', submitLabel: 'Create', maxWidth: 420 },
  render: element('nemo-form', fields),
};

export const Refused: Story = {
  render: () => {
    const body = { message: 'The task was not saved.', errors: { title: 'This title is taken.' } };
    const refuse = ({ detail }: CustomEvent): void =>
      detail.respondWith(Promise.reject(Object.assign(new Error('Refused'), { body })));
    return html`<nemo-form max-width="420" @nemo-submit=${refuse}>
      <nemo-input name="title" label="Title" value="Rotate keys"></nemo-input>
    </nemo-form>`;
  },
  play: ({ canvasElement }) => canvasElement.querySelector('nemo-form')!.submit(),
};
