import { readingKey } from '../internal/reading-key.js';
import { MIN_WIDTH } from './columns.js';
import { cellAfterKey, HEADER } from './cursor.js';
import type { Grid, Selecting } from './grid.js';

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
      this.#resizer(grid.column)(key === 'ArrowRight' ? RESIZE_STEP : -RESIZE_STEP);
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
      const control = this.#cell(grid.line, grid.column)?.querySelector<HTMLElement>('a, button');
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

  #cell(line: number, column: number): HTMLElement | null {
    return this.#grid.table.shadowRoot!.getElementById(cellId(line, column));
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

  readonly onResizeStart = (event: PointerEvent): void => {
    const handle = event.currentTarget as HTMLElement;
    const direction = handle.matches(':dir(rtl)') ? -1 : 1;
    const resize = this.#resizer(this.#placeOf(event)![1]);
    const follow = ({ clientX }: PointerEvent): void =>
      resize((clientX - event.clientX) * direction);
    handle.setPointerCapture(event.pointerId);
    handle.addEventListener('pointermove', follow);
    handle.addEventListener(
      'lostpointercapture',
      () => handle.removeEventListener('pointermove', follow),
      { once: true },
    );
  };

  /** Gives a function that makes a column so much wider than it is now. */
  #resizer(index: number): (change: number) => void {
    const grid = this.#grid;
    const earlier = grid.layout.placed.slice(0, index + 1).map(({ column, width }, at) => ({
      key: column.key,
      width: this.#cell(HEADER, at)?.offsetWidth ?? width,
    }));
    const { key, width } = earlier.pop()!;
    return (change) => {
      // The columns before it stop flexing, or its edge would slide from under the pointer.
      for (const other of earlier.splice(0)) grid.changeColumn(other.key, { width: other.width });
      grid.changeColumn(key, { width: Math.max(MIN_WIDTH, width + change) });
    };
  }

  async #openMenu(): Promise<void> {
    const grid = this.#grid;
    const { openColumnMenu } = await import('./column-menu.js');
    const header = this.#cell(HEADER, grid.column);
    if (header) await openColumnMenu(grid, header);
  }
}

export function cellId(line: number, column: number): string {
  return `cell-${line + 1}-${column}`;
}
