export type { Catalogue, ComponentEntry, PropertyType, Schema } from './catalogue/catalogue.js';
export { compile, type CompileOptions, type CompileResult, type Extensions } from './compile.js';
export { formatDiagnostic, type Diagnostic, type Position } from './diagnostics/diagnostic.js';
export type { Format } from './document/files.js';
export type { Expression } from './expression/ast.js';
export type {
  AppSpec,
  BindingSpec,
  CommandSpec,
  ConnectionSpec,
  ExpressionBinding,
  Json,
  JsonObject,
  NodeSpec,
  PathBinding,
  PluginSpec,
  RepeatSpec,
  ScriptsSpec,
  SettingsSpec,
  ThemeSpec,
} from './spec.js';
export { ANONYMOUS_PREFIX, nodesOf, SPEC_VERSION } from './spec.js';
export { kebabCase, own, snakeCase } from './values.js';
