import '../packages/components/src/theme-picker/define.js';
import { html } from 'lit';
import type { Meta, Story } from './support/story.js';

export default {
  title: 'Controls/Theme picker',
  component: 'nemo-theme-picker',
  render: ({ themes }) =>
    html`<div id="themed">
      <nemo-theme-picker for="themed" .themes=${themes}></nemo-theme-picker>
    </div>`,
} satisfies Meta;

export const BuiltIn: Story = {};

export const AFew: Story = { args: { themes: ['nord', 'gruvbox'] } };
