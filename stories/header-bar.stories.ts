import { html } from 'lit';
import '../packages/components/src/button/define.js';
import '../packages/components/src/header-bar/define.js';
import '../packages/components/src/menu-item/define.js';
import { element, type Meta, type Story } from './support/story.js';

export default {
  title: 'Navigation/Header bar',
  component: 'nemo-header-bar',
  render: element('nemo-header-bar'),
} satisfies Meta;

export const Default: Story = {
  args: { title: 'Fleet', themeToggle: true, githubUrl: 'https://example.com/fleet' },
};

export const WithMenuAndActions: Story = {
  args: { title: 'Fleet', themeToggle: true, mode: 'dark' },
  render: element(
    'nemo-header-bar',
    () =>
      html`<nemo-menu-item label="Preferences" icon="settings"></nemo-menu-item>
        <nemo-menu-item label="About" icon="info"></nemo-menu-item>
        <nemo-button label="Deploy" icon="rocket" variant="primary"></nemo-button>`,
  ),
};
