import { defaultMeasures, defaultTheme } from '@nemo-web/themes/tokens';
import type { LitElement } from 'lit';
import { tokensOf } from '../shared/contrast.js';
import type { ElementInfo } from './manifest.js';

const THEME_TOKENS = [
  ...Object.keys(tokensOf(defaultTheme, 'light')),
  ...Object.keys(defaultMeasures).map((name) => `--nemo-${name}`),
];

/** The theme's tokens that an element's own style sheet reads. Lit's shim lets it load in Node. */
export async function themeTokensOf({ name, tag }: ElementInfo): Promise<string[]> {
  await import(`@nemo-web/components/${name}`);
  const { styles } = customElements.get(tag) as typeof LitElement;
  const read = new Set(String(styles).match(/(?<=var\()--nemo-[\w-]+/g));
  return THEME_TOKENS.filter((token) => read.has(token));
}
