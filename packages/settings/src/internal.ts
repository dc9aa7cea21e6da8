// For our other packages only. It may change in any release.
export { applyChange } from './change.js';
export { MAX_FILE_SIZE, readLayer } from './file.js';
export { checkSetting, faultOf, isMissing, mayHold, SETTING_TYPES } from './model.js';
export { nest } from './settings.js';
