// For our other packages only. It may change in any release.
export { propertyName } from './catalogue/catalogue.js';
export { loadCatalogue } from './catalogue/load.js';
export { readValue } from './check/read-value.js';
export { readRoundness } from './check/settings.js';
export { formatPosition } from './diagnostics/diagnostic.js';
export { LimitExceeded } from './diagnostics/reporter.js';
export { suggest } from './diagnostics/suggest.js';
export { preferencesOf, remoteNameOf, specsOf } from './extension/preferences.js';
export { nestsDeeperThan } from './json/depth.js';
export { isShallow, LIMITS } from './limits.js';
export { HEADER_ID, ROOT_ID } from './spec.js';
export { decodeText } from './text/decode.js';
export { withoutFence } from './text/fence.js';
export { resolvePath } from './text/paths.js';
export { readBody } from './text/read-body.js';
export { SourceFile } from './text/source-file.js';
export { isEqual, isObject, isTruthy, readPath, setOwn, splitPath, toText } from './values.js';
export { readYamlDocument } from './yaml/document.js';
