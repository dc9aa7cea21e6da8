export type { Attempt } from './gateway.js';
export { mountGateway, type MountedGateway, type MountOptions } from './mount.js';
