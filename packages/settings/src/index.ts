export { applyChange, type Change } from './change.js';
export { MAX_FILE_SIZE, readLayer, type LayerContent, type Problem } from './file.js';
export { toJsonSchema } from './json-schema.js';
export { StoredLayer, type Layer, type LayerTrouble } from './layer.js';
export { checkSetting, faultOf, isMissing, mayHold, SETTING_TYPES } from './model.js';
export type { LayerName, Setting, SettingOption, SettingType, SettingValue } from './model.js';
export { nest, Settings, type Resolved } from './settings.js';
