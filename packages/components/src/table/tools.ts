/** What a table needs only once it is worked with. It is fetched when a reader comes near. */
import type { Grid } from './grid.js';
import { onKeyDown } from './keys.js';
import { onClick, onContextMenu, onDoubleClick, onPointerDown, onPointerOver } from './pointer.js';

export { markMatches } from '../internal/marks.js';
export { parseQuery } from '../internal/query.js';
export { arrangeRows } from './arrange.js';
export { exportRows } from './export.js';
export { renderGroup } from './group-template.js';

const HANDLERS = {
  keydown: onKeyDown,
  click: onClick,
  dblclick: onDoubleClick,
  contextmenu: onContextMenu,
  pointerover: onPointerOver,
  pointerdown: onPointerDown,
};

/** Acts on an event of the viewport. The target is apart, since a past event has lost its own. */
export function handleGesture(grid: Grid, event: Event, target: HTMLElement): void {
  HANDLERS[event.type as keyof typeof HANDLERS](grid, event as never, target);
}
