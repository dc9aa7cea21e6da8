export { extendTheme } from './extend.js';
export { importTheme, type ImportOptions, type ImportResult } from './import/import-theme.js';
export type { Adjustment, ThemeDiagnostic } from './model.js';
export type { Mode, Theme } from './tokens/index.js';
