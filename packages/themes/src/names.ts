/** A theme's name in the one spelling that is compared: `Catppuccin Frappé` is `catppuccin-frappe`. */
export function themeKey(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, '-');
}
