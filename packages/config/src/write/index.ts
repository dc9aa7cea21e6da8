export { toHcl } from './hcl.js';
export { toJson, withoutPositions } from './json.js';
export { toXml } from './xml.js';
