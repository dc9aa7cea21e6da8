// Importing this, and not the package's own entry, keeps the bundle's chunks free of cycles.
export { Script, ScriptError } from '@nemo-web/script';
