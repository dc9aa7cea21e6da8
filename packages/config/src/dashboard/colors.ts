const BASE = {
  red: 'danger',
  green: 'success',
  yellow: 'warning',
  blue: 'info',
  magenta: 'chart-6',
  cyan: 'primary',
};

/** The theme's role for each of a terminal's colours. */
export const COLORS: Readonly<Record<string, string>> = {
  ...BASE,
  ...Object.fromEntries(Object.entries(BASE).map(([name, role]) => [`light${name}`, role])),
  black: 'foreground',
  white: 'foreground',
  gray: 'muted-foreground',
  grey: 'muted-foreground',
  darkgray: 'muted-foreground',
  darkgrey: 'muted-foreground',
};
