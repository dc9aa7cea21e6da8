import type { Preview } from '@storybook/web-components-vite';
import manifest from '../packages/components/custom-elements.json' with { type: 'json' };
import { themeNames } from '../packages/themes/src/load.js';
import { applyTheme } from '../stories/support/theme.js';
import { argTypesOf, elementOf } from './arg-types.js';

export default {
  tags: ['autodocs'],
  initialGlobals: { theme: 'nemo', mode: 'dark', direction: 'ltr' },
  globalTypes: {
    theme: { toolbar: { icon: 'paintbrush', items: [...themeNames], dynamicTitle: true } },
    mode: { toolbar: { icon: 'contrast', items: ['dark', 'light'], dynamicTitle: true } },
    direction: { toolbar: { icon: 'transfer', items: ['ltr', 'rtl'], dynamicTitle: true } },
  },
  parameters: {
    backgrounds: { disable: true },
    controls: { expanded: true },
    options: {
      storySort: { order: ['Layout', 'Navigation', 'Controls', 'Overlays', 'Display', 'Data'] },
    },
    docs: {
      // Args are set as properties, which the element's markup would not show.
      source: { type: 'code' },
      extractArgTypes: (tag: string) => argTypesOf(manifest, tag),
      extractComponentDescription: (tag: string) => elementOf(manifest, tag)?.summary,
    },
  },
  async beforeEach({ canvasElement, globals, viewMode }) {
    const canvas = canvasElement.closest<HTMLElement>('.docs-story') ?? canvasElement;
    const page = viewMode === 'docs' ? canvas : document.body;
    page.dir = globals.direction;
    await applyTheme(page, globals.theme, globals.mode);
  },
} satisfies Preview;
