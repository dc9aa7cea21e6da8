import { defaultColors } from './colors.js';

export type Mode = 'light' | 'dark';

/** A finished theme: for each mode, values by custom property name. */
export interface Theme {
  version: 1;
  name: string;
  /** Set when the theme was asked for by the name of one mode, such as `Catppuccin Latte`. */
  mode?: Mode;
  light: Record<string, string>;
  dark: Record<string, string>;
}

function defaultProperties(index: 0 | 1): Record<string, string> {
  return Object.fromEntries(
    Object.entries(defaultColors).map(([role, pair]) => [`--nemo-color-${role}`, pair[index]]),
  );
}

/** The `nemo` theme. It leaves syntax colours to the defaults of the elements that show code. */
export const defaultTheme: Theme = {
  version: 1,
  name: 'nemo',
  light: /* @__PURE__ */ defaultProperties(0),
  dark: /* @__PURE__ */ defaultProperties(1),
};
