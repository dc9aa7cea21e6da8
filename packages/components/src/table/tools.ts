/** What a table needs only once it is worked with. It is fetched when a reader comes near. */
export { markMatches } from '../internal/marks.js';
export { parseQuery } from '../internal/query.js';
export { arrangeRows } from './arrange.js';
export { exportRows } from './export.js';
export { renderGroup } from './group-template.js';
export { dragEdge, resizerOf } from './resize.js';
