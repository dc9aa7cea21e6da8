import { readingKey } from '../internal/reading-key.js';
import { HEADER } from './cursor.js';
import type { Grid } from './grid.js';
import { openMenu } from './pointer.js';
import { resizerOf } from './resize.js';

const RESIZE_STEP = 16;

/** Where a key moves the current cell, before that is limited to the grid. */
function cellAfterKey(
  key: string,
  [line, column]: [number, number],
  { page, toCorner }: { page: number; toCorner: boolean },
): [line: number, column: number] | undefined {
  const moves: Record<string, [number, number]> = {
    ArrowDown: [line + 1, column],
    ArrowUp: [line - 1, column],
    ArrowRight: [line, column + 1],
    ArrowLeft: [line, column - 1],
    PageDown: [line + page, column],
    PageUp: [Math.max(line - page, Math.min(line, 0)), column],
    Home: [toCorner ? 0 : line, 0],
    End: [toCorner ? Infinity : line, Infinity],
  };
  return moves[key];
}

function onHeaderKey(grid: Grid, key: string, event: KeyboardEvent): boolean {
  const placed = grid.layout.placed[grid.column];
  if (!placed) return false;
  if (key === 'Enter' || key === ' ') {
    grid.cycleSort(placed.column);
  } else if (event.shiftKey && (key === 'ArrowRight' || key === 'ArrowLeft')) {
    resizerOf(grid, grid.column)(key === 'ArrowRight' ? RESIZE_STEP : -RESIZE_STEP);
  } else if (
    key === 'ContextMenu' ||
    (event.altKey ? key === 'ArrowDown' : event.shiftKey && key === 'F10')
  ) {
    void openMenu(grid);
  } else {
    return false;
  }
  return true;
}

function onRowKey(grid: Grid, key: string, event: KeyboardEvent): boolean {
  const group = grid.view.groupAt(grid.line);
  if (group) {
    const toggles = ['Enter', ' ', group.isCollapsed ? 'ArrowRight' : 'ArrowLeft'].includes(key);
    if (toggles) grid.toggleGroup(group.name);
    return toggles;
  }
  if (key === 'Enter') {
    const control = grid.cellAt(grid.line, grid.column)?.querySelector<HTMLElement>('a, button');
    if (control) control.click();
    else grid.activate();
  } else if (key === ' ') {
    grid.moveTo(grid.line, grid.column, event.shiftKey ? 'extend' : 'toggle');
  }
  return key === 'Enter' || key === ' ';
}

function onGridKey(grid: Grid, key: string, event: KeyboardEvent): boolean {
  const isMultiple = grid.table.selection === 'multiple';
  const hasCommand = event.ctrlKey || event.metaKey;
  if (hasCommand && key === 'a' && isMultiple) {
    grid.toggleAll();
    return true;
  }
  const reach = { page: grid.window.pageSize, toCorner: hasCommand };
  const cell = cellAfterKey(key, [grid.line, grid.column], reach);
  // Alt with an arrow is the browser's Back and Forward.
  if (!cell || event.altKey) return false;
  const selecting = isMultiple ? (event.shiftKey ? 'extend' : 'keep') : 'replace';
  grid.moveTo(...cell, cell[0] === grid.line ? 'keep' : selecting);
  return true;
}

export function onKeyDown(grid: Grid, event: KeyboardEvent, target: HTMLElement): void {
  if (target !== grid.window.viewport || event.defaultPrevented) return;
  const key = readingKey(event, target);
  const onOwnKey = grid.line === HEADER ? onHeaderKey : onRowKey;
  if (!onOwnKey(grid, key, event) && !onGridKey(grid, key, event)) return;
  event.preventDefault();
  grid.reveal();
}
