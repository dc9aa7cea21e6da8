import { readingKey } from '../internal/reading-key.js';
import { cellAfterKey, HEADER } from './cursor.js';
import type { Grid, Selecting } from './grid.js';
import { loadTools } from './tool-loader.js';

const RESIZE_STEP = 16;

/** Turns keys and pointers on the viewport into what they do to the grid. */
export class Gestures {
  readonly #grid: Grid;

  constructor(grid: Grid) {
    this.#grid = grid;
  }

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const grid = this.#grid;
    if (event.target !== event.currentTarget || event.defaultPrevented) return;
    const key = readingKey(event);
    const isHandled =
      (grid.line === HEADER ? this.#onHeaderKey(key, event) : this.#onRowKey(key, event)) ||
      this.#onGridKey(key, event);
    if (!isHandled) return;
    event.preventDefault();
    grid.reveal();
  };

  #onHeaderKey(key: string, event: KeyboardEvent): boolean {
    const grid = this.#grid;
    const placed = grid.layout.placed[grid.column];
    if (!placed) return false;
    if (key === 'Enter' || key === ' ') {
      grid.cycleSort(placed.column);
    } else if (event.shiftKey && (key === 'ArrowRight' || key === 'ArrowLeft')) {
      const change = key === 'ArrowRight' ? RESIZE_STEP : -RESIZE_STEP;
      void loadTools().then(({ resizerOf }) => resizerOf(grid, grid.column)(change));
    } else if (
      key === 'ContextMenu' ||
      (event.altKey ? key === 'ArrowDown' : event.shiftKey && key === 'F10')
    ) {
      void this.#openMenu();
    } else {
      return false;
    }
    return true;
  }

  #onRowKey(key: string, event: KeyboardEvent): boolean {
    const grid = this.#grid;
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

  #onGridKey(key: string, event: KeyboardEvent): boolean {
    const grid = this.#grid;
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

  #placeOf(event: Event): [line: number, column: number] | undefined {
    const cell = (event.target as Element).closest('[aria-colindex]');
    if (!cell) return undefined;
    return [Number(cell.parentElement!.ariaRowIndex) - 2, Number(cell.ariaColIndex) - 1];
  }

  readonly onClick = (event: MouseEvent): void => {
    const grid = this.#grid;
    const place = this.#placeOf(event);
    const target = event.target as Element;
    if (!place || target.matches('.resize')) return;
    const isTick = Boolean(target.closest('.tick'));
    let selecting: Selecting = event.ctrlKey || event.metaKey || isTick ? 'toggle' : 'replace';
    if (event.shiftKey) selecting = 'extend';
    grid.moveTo(...place, selecting);

    const group = grid.line !== HEADER && grid.view.groupAt(grid.line);
    if (group) grid.toggleGroup(group.name);
    if (grid.line !== HEADER) return;
    if (isTick) grid.toggleAll();
    else if (target.closest('.more')) void this.#openMenu();
    else grid.cycleSort(grid.layout.placed[grid.column]!.column);
  };

  readonly onDoubleClick = (event: MouseEvent): void => {
    const grid = this.#grid;
    const target = event.target as Element;
    const place = this.#placeOf(event);
    if (!place || target.closest('.tick, a, button')) return;
    if (!target.matches('.resize')) grid.activate();
    else grid.changeColumn(grid.layout.placed[place[1]]!.column.key, { width: undefined });
  };

  readonly onHeaderMenu = (event: MouseEvent): void => {
    const place = this.#placeOf(event);
    if (!place) return;
    event.preventDefault();
    this.#grid.moveTo(...place, 'keep');
    void this.#openMenu();
  };

  /** Clipped text can be read in the browser's tooltip. */
  readonly onPointerOver = ({ target }: PointerEvent): void => {
    const text = (target as Element).closest<HTMLElement>('.text');
    if (text) text.title = text.scrollWidth > text.clientWidth ? text.textContent : '';
  };

  readonly onResizeStart = async (event: PointerEvent): Promise<void> => {
    const handle = event.currentTarget as HTMLElement;
    const [, column] = this.#placeOf(event)!;
    handle.setPointerCapture(event.pointerId);
    (await loadTools()).dragEdge(this.#grid, column, handle, event);
  };

  async #openMenu(): Promise<void> {
    const grid = this.#grid;
    const { openColumnMenu } = await import('./column-menu.js');
    const header = grid.cellAt(HEADER, grid.column);
    if (header) await openColumnMenu(grid, header);
  }
}
