import { HEADER } from './cursor.js';
import type { Grid, Selecting } from './grid.js';
import { dragEdge } from './resize.js';

function placeOf(target: Element): [line: number, column: number] | undefined {
  const cell = target.closest('[aria-colindex]');
  if (!cell) return undefined;
  return [Number(cell.parentElement!.ariaRowIndex) - 2, Number(cell.ariaColIndex) - 1];
}

/** Opens the menu of the current column. */
export async function openMenu(grid: Grid): Promise<void> {
  const { openColumnMenu } = await import('./column-menu.js');
  const header = grid.cellAt(HEADER, grid.column);
  if (header) await openColumnMenu(grid, header);
}

export function onClick(grid: Grid, event: MouseEvent, target: HTMLElement): void {
  const place = placeOf(target);
  if (!place || target.matches('.resize')) return;
  const isTick = Boolean(target.closest('.tick'));
  const selecting: Selecting = event.ctrlKey || event.metaKey || isTick ? 'toggle' : 'replace';
  grid.moveTo(...place, event.shiftKey ? 'extend' : selecting);

  const group = grid.line !== HEADER && grid.view.groupAt(grid.line);
  if (group) grid.toggleGroup(group.name);
  if (grid.line !== HEADER) return;
  if (isTick) grid.toggleAll();
  else if (target.closest('.more')) void openMenu(grid);
  else grid.cycleSort(grid.layout.placed[grid.column]!.column);
}

export function onDoubleClick(grid: Grid, _event: MouseEvent, target: HTMLElement): void {
  const place = placeOf(target);
  if (!place || target.closest('.tick, a, button')) return;
  if (!target.matches('.resize')) grid.activate();
  else grid.changeColumn(grid.layout.placed[place[1]]!.column.key, { width: undefined });
}

export function onContextMenu(grid: Grid, event: MouseEvent, target: HTMLElement): void {
  const place = placeOf(target);
  if (place?.[0] !== HEADER) return;
  event.preventDefault();
  grid.moveTo(...place, 'keep');
  void openMenu(grid);
}

/** Clipped text can be read in the browser's tooltip. */
export function onPointerOver(_grid: Grid, _event: PointerEvent, target: HTMLElement): void {
  const text = target.closest<HTMLElement>('.text');
  if (text) text.title = text.scrollWidth > text.clientWidth ? text.textContent : '';
}

export function onPointerDown(grid: Grid, event: PointerEvent, target: HTMLElement): void {
  // Only a press that is still being dispatched is sure not to have been let go.
  if (target.matches('.resize') && event.currentTarget)
    dragEdge(grid, placeOf(target)![1], target, event);
}
