export type { ThemeDiagnostic } from '../model.js';
export { compileRules, type Rule, type RulesResult, type RuleTheme } from './compile.js';
export { keycapOf, keyTopOf } from './key-top.js';
export { paintOf, type Paint, type PaintOptions } from './paint.js';
export type { RuleColors } from './rule-file.js';
