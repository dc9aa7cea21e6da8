import { over, WHITE, withAlpha } from '../color.js';
import type { Mode } from '../tokens/index.js';
import { modifyLiteral } from './vicinae-color.js';

/** The only keys that a theme takes from its parent, with the root themes' light and dark values. */
export const inheritedKeys = new Map<string, [light: string, dark: string]>([
  ['core.background', ['#faf8f4', '#0f1014']],
  ['core.secondary_background', ['#f0ece5', '#15161b']],
  ['core.foreground', ['#1c1917', '#e7e5e4']],
  ['core.border', ['#82807a', '#373842']],
  ['accents.red', ['#b9543b', '#b9543b']],
  ['accents.orange', ['#c97a30', '#f0883e']],
  ['accents.yellow', ['#9a7b3f', '#c9a76e']],
  ['accents.green', ['#2d7a4d', '#3a9c61']],
  ['accents.cyan', ['#44635a', '#6a8a7c']],
  ['accents.blue', ['#1f6feb', '#2f6fed']],
  ['accents.magenta', ['#8b6ebf', '#bc8cff']],
  ['accents.purple', ['#8b6ebf', '#bc8cff']],
]);

/** Another key's name, or a way to work the colour out from other keys. */
type Derivation = string | ((get: (key: string) => string, mode: Mode) => string);

const faded =
  (key: string, alpha: number): Derivation =>
  (get) =>
    withAlpha(get(key), alpha);

/** What every other key is when a file leaves it out. */
export const derivedKeys = new Map<string, Derivation>(
  Object.entries<Derivation>({
    'core.accent': 'accents.blue',
    'core.accent_foreground': () => WHITE,
    'text.default': 'core.foreground',
    'text.muted': faded('text.default', 0.7),
    'text.placeholder': faded('text.default', 0.6),
    'text.danger': 'accents.red',
    'text.success': 'accents.green',
    'text.links.default': 'accents.blue',
    'text.links.visited': 'accents.purple',
    'text.selection.background': 'core.accent',
    'text.selection.foreground': 'core.accent_foreground',
    'main_window.border': (get, mode) =>
      modifyLiteral(get('core.border'), mode === 'dark' ? { lighter: 110 } : { darker: 110 }),
    'main_window.footer.background': 'core.secondary_background',
    'settings_window.border': 'main_window.border',
    'shortcut.border': 'core.border',
    'input.background': 'grid.item.background',
    'input.border': 'core.border',
    'input.border_error': 'accents.red',
    'input.border_focus': (get) => over(get('core.foreground'), get('input.border'), 0.4),
    'list.item.selection.background': 'core.secondary_background',
    'list.item.selection.foreground': 'core.foreground',
    'list.item.selection.secondary_background': 'list.item.selection.background',
    'list.item.selection.secondary_foreground': 'list.item.selection.foreground',
    'list.item.hover.background': (get, mode) =>
      mode === 'dark'
        ? modifyLiteral(get('list.item.selection.background'), { darker: 110 })
        : over(get('core.background'), get('list.item.selection.background'), 0.25),
    'list.item.hover.foreground': 'core.foreground',
    'list.item.hover.secondary_foreground': 'list.item.selection.secondary_foreground',
    'button.primary.background': faded('list.item.selection.background', 0.7),
    'button.primary.foreground': 'core.foreground',
    'button.primary.focus.outline': 'input.border_focus',
    'button.primary.hover.background': faded('button.primary.background', 0.7),
    'button.primary.hover.foreground': 'button.primary.background',
    'grid.item.background': 'core.secondary_background',
    'grid.item.selection.outline': 'core.foreground',
    'grid.item.hover.outline': 'grid.item.selection.outline',
    'scrollbars.background': faded('core.foreground', 0.25),
    'scrollbars.secondary_background': 'scrollbars.background',
    'tooltip.background': 'core.background',
    'tooltip.foreground': 'core.foreground',
    'tooltip.border': 'main_window.border',
    'loading.bar': 'text.muted',
    'loading.spinner': 'core.foreground',
  }),
);

/** Newer releases colour code too, with keys that are all optional. */
export const isKnownKey = (key: string): boolean =>
  inheritedKeys.has(key) || derivedKeys.has(key) || /^syntax\.\w+$/.test(key);
