export { checkHandlers } from './handlers.js';
export { ScriptFiles, type ScriptAccess } from './script-files.js';
