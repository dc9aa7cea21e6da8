import { color, measure } from '../../packages/components/src/internal/tokens.js';
import { loadTheme } from '../../packages/themes/src/load.js';
import type { Mode } from '../../packages/themes/src/tokens/index.js';

/** Makes an element the page that a story is drawn on. */
export async function applyTheme(page: HTMLElement, name: string, mode: Mode): Promise<void> {
  // The default theme is left to the elements, which must have it built in.
  const tokens = name === 'nemo' ? {} : ((await loadTheme(name))?.[mode] ?? {});
  page.style.cssText = '';
  for (const [token, value] of Object.entries(tokens)) page.style.setProperty(token, value);
  page.style.colorScheme = mode;
  page.style.background = color('background').cssText;
  page.style.color = color('foreground').cssText;
  page.style.font = `14px/20px ${measure('font-family')}`;
}
