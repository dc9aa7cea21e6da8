export { compile, type CompileOptions, type CompileResult, type Extensions } from './compile.js';
export type { Format } from './document/files.js';
export { propertyName } from './catalogue/catalogue.js';
export type { Catalogue, ComponentEntry, PropertyType, Schema } from './catalogue/catalogue.js';
export { readValue } from './check/read-value.js';
export { readRoundness } from './check/settings.js';
export { formatDiagnostic, formatPosition } from './diagnostics/diagnostic.js';
export type { Diagnostic, Position } from './diagnostics/diagnostic.js';
export { suggest } from './diagnostics/suggest.js';
export type { Expression } from './expression/ast.js';
export { preferencesOf, remoteNameOf, specsOf } from './extension/preferences.js';
export { loadCatalogue } from './catalogue/load.js';
export { isShallow, LIMITS } from './limits.js';
export * from './spec.js';
export { decodeText } from './text/decode.js';
export {
  isEqual,
  isObject,
  isTruthy,
  own,
  readPath,
  setOwn,
  splitPath,
  STORE_ROOTS,
  toText,
} from './values.js';
export { resolvePath } from './text/paths.js';
export { kebabCase, snakeCase } from './values.js';
