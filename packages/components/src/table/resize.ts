import { HEADER } from './cursor.js';
import type { Grid } from './grid.js';

/** Gives a function that makes a column so much wider than it is now. */
export function resizerOf(grid: Grid, index: number): (change: number) => void {
  const earlier = grid.layout.placed.slice(0, index + 1).map(({ column, width }, at) => ({
    key: column.key,
    width: grid.cellAt(HEADER, at)?.offsetWidth ?? width,
  }));
  const { key, width } = earlier.pop()!;
  return (change) => {
    // The columns before it stop flexing, or its edge would slide from under the pointer.
    for (const other of earlier.splice(0)) grid.changeColumn(other.key, { width: other.width });
    grid.changeColumn(key, { width: Math.max(1, width + change) });
  };
}

/** Has a column's edge follow the pointer that pressed its handle, until that is let go. */
export function dragEdge(
  grid: Grid,
  index: number,
  handle: HTMLElement,
  press: PointerEvent,
): void {
  handle.setPointerCapture(press.pointerId);
  const direction = handle.matches(':dir(rtl)') ? -1 : 1;
  const resize = resizerOf(grid, index);
  const follow = ({ clientX }: PointerEvent): void => resize((clientX - press.clientX) * direction);
  const stop = (): void => handle.removeEventListener('pointermove', follow);
  handle.addEventListener('pointermove', follow);
  handle.addEventListener('lostpointercapture', stop, { once: true });
}
