export { Access, isLoopback, type AccessOptions, type Refusal } from './access.js';
export { compileFile, relativeToEntry, type CompiledFile } from './compile-file.js';
export { watchPaths, type PathWatch } from './watch.js';
