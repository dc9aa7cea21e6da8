export type { Feed, SourceDriver, Transport } from './driver.js';
export { needsGateway } from './placement.js';
export type { SourceStatus } from './source.js';
