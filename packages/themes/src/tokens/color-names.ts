import { defaultColors, type ColorRole } from './colors.js';

/** Desktop Nemo's colour names that are not the name of a role. */
const aliases: Record<string, ColorRole> = {
  input: 'border',
  ring: 'focus',
  'focus-ring': 'focus',
  text: 'foreground',
  'text-muted': 'muted-foreground',
  'accent-foreground': 'primary-foreground',
  muted: 'raised',
  secondary: 'surface',
  'secondary-hover': 'raised',
  'secondary-active': 'raised',
  'surface-raised': 'raised',
  'surface-overlay': 'surface',
  popover: 'surface',
  link: 'primary',
  list: 'surface',
  'list-hover': 'raised',
  'list-active': 'selection',
  'list-active-border': 'primary',
  'table-head': 'surface',
  'table-head-foreground': 'muted-foreground',
  tab: 'raised',
  'tab-active': 'surface',
  'tab-foreground': 'muted-foreground',
  'title-bar': 'background',
  red: 'danger',
  green: 'success',
  blue: 'info',
  yellow: 'warning',
  magenta: 'chart-6',
  cyan: 'chart-1',
};

function lookUp(name: string): ColorRole | undefined {
  if (Object.hasOwn(defaultColors, name)) return name as ColorRole;
  return Object.hasOwn(aliases, name) ? aliases[name] : undefined;
}

/**
 * The role behind a colour name: one of our roles or one of desktop Nemo's names, with hyphens or
 * underscores, with or without `theme.` in front.
 */
export function colorRole(colorName: string): ColorRole | undefined {
  const name = colorName.replace(/^theme\./, '').replaceAll('_', '-');
  const role = lookUp(name) ?? lookUp(name.replace(/^table/, 'list'));
  if (role) return role;

  const [, base = '', part] =
    /^(.+)-(hover|active|light|subtle|foreground|border)$/.exec(name) ?? [];
  const baseRole = base ? colorRole(base) : undefined;
  return baseRole && (part === 'foreground' || part === 'border' ? part : baseRole);
}

/** The names that `colorRole` knows, before any suffix such as `-hover`. */
export function colorNames(): string[] {
  return [...Object.keys(defaultColors), ...Object.keys(aliases), 'table'];
}
