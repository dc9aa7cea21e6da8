export { Engine, type EngineOptions } from './engine.js';
export { ScriptError, type CallSite, type ErrorKind, type Location } from './errors.js';
export type { Definitions } from './library/library.js';
export type { Limits } from './limits.js';
export { Script, type FunctionInfo, type ImportInfo } from './script.js';
export { Dict, List } from './values/containers.js';
export { toDebug } from './values/format.js';
export { Float, Opaque, typeOf, type Value } from './values/value.js';
