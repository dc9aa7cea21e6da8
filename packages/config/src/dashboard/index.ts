export { applies, capture, cellText, fieldReader, tryRender } from './fields.js';
export { normalizeKey } from './keys.js';
export { pathReader } from './paths.js';
export { combineSources, type PageData } from './rows.js';
export { inputsFor, scopeOf, type Variables } from './scope.js';
export * from './spec.js';
export { COLORS } from './colors.js';
