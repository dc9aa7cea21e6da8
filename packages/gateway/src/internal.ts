// The parts that the `nemo` command builds its server from. They may change in any release.
export { Access, isLoopback } from './access.js';
export { compileFile, relativeToEntry, type CompiledFile } from './compile-file.js';
export { Gateway, refuseUpgrade, specDocument } from './gateway.js';
export { loadApp, type LoadedApp } from './load-app.js';
export { watchPaths, type PathWatch } from './watch.js';
export { readSource } from './read-source.js';
export { needsGateway } from '@nemo-web/sources';
