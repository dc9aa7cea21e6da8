export type { Feed, SourceDriver, Transport } from './driver.js';
export type { SourceStatus } from './source.js';
