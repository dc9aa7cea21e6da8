// For our other packages only. It may change in any release.
export { stock } from './library/stock.js';
export { spend } from './limits.js';
export { toText } from './values/format.js';
export { parseJson, toJson } from './values/json.js';
