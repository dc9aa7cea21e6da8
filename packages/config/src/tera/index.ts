export { prepareTemplates } from './library.js';
export { isTemplate, templateOf, textOf, valueOf } from './template.js';
export type { Piece, Scope, Template } from './template.js';
export { ALL_CAPTURES, isFixedName } from '../dashboard/scope.js';
export type { FixedScope } from '../dashboard/spec.js';
