export { extendTheme } from './extend.js';
export { importTheme } from './import/import-theme.js';
export type { ImportOptions, ImportResult } from './import/read-theme.js';
export type { Adjustment, ThemeDiagnostic } from './model.js';
export type { Mode, Theme } from './tokens/index.js';
export { themeSlug, writeTheme, type ThemeFormat } from './write.js';
