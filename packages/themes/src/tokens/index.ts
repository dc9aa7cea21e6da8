export { colorNames, colorRole } from './color-names.js';
export { defaultColors, type ColorPair, type ColorRole } from './colors.js';
export { defaultMeasures, type Measure } from './measures.js';
export { defaultSyntaxColors, type SyntaxRole } from './syntax.js';
export { defaultTheme, type Mode, type Theme } from './theme.js';
