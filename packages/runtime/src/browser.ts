// The drop-in script.
import { loadElementsOnSight } from './loader.js';

export * from './index.js';

loadElementsOnSight();
