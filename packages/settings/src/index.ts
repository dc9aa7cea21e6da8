export type { Change } from './change.js';
export type { LayerContent, Problem } from './file.js';
export { toJsonSchema } from './json-schema.js';
export { StoredLayer, type Layer, type LayerTrouble } from './layer.js';
export type { LayerName, Setting, SettingOption, SettingType, SettingValue } from './model.js';
export { Settings, type Resolved } from './settings.js';
