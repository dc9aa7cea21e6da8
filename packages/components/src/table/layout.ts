import type { Declarations } from '../internal/box.js';
import { MIN_WIDTH, type Column, type ColumnPin } from './columns.js';

/** What the reader changed about a column. */
export interface ColumnChange {
  width?: number;
  pinned?: ColumnPin | false;
  hidden?: boolean;
}

export interface PlacedColumn {
  column: Column;
  /** Its place among the shown columns. */
  index: number;
  pin?: ColumnPin;
  /** Where it starts and how wide it is whenever the table scrolls sideways. */
  offset: number;
  width: number;
  classes: string;
  styles: Declarations;
}

/** Columns this far outside the view are drawn too, so that scrolling finds them ready. */
const OVERSCAN = 240;
const TICK_WIDTH = 28;

/** The order, widths and pins of the shown columns. The reader's changes outlive the columns. */
export class ColumnLayout {
  /** Hidden ones included. */
  columns: Column[] = [];
  placed: PlacedColumn[] = [];
  /** For the grid of every row. */
  styles: Declarations = {};

  /** Whether the first column also holds a checkbox. */
  hasTicks = false;

  #changes = new Map<string, ColumnChange>();

  isHidden(column: Column): boolean {
    return Boolean(this.#changes.get(column.key)?.hidden ?? column.hidden);
  }

  change(key: string, change: ColumnChange): void {
    this.#changes.set(key, { ...this.#changes.get(key), ...change });
    this.place(this.columns);
  }

  #pinOf(column: Column): ColumnPin | undefined {
    const pinned = this.#changes.get(column.key)?.pinned ?? column.pinned;
    return pinned === 'end' ? 'end' : pinned ? 'start' : undefined;
  }

  place(columns: Column[]): void {
    this.columns = columns;
    const shown = ['start', undefined, 'end'].flatMap((pin) =>
      columns.filter((column) => !this.isHidden(column) && this.#pinOf(column) === pin),
    );
    const chosen = shown.map(({ key }) => this.#changes.get(key)?.width);
    const widths = shown.map(({ pixels }, at) =>
      Math.max(MIN_WIDTH, chosen[at] ?? pixels + (at === 0 && this.hasTicks ? TICK_WIDTH : 0)),
    );
    const total = widths.reduce((sum, width) => sum + width, 0);

    let end = 0;
    this.placed = shown.map((column, index) => {
      const [offset, width, pin] = [end, widths[index]!, this.#pinOf(column)];
      end += width;
      const flags = [pin && `pinned pin-${pin}`, column.muted && 'muted', !index && 'first'];
      const styles = {
        'grid-column': String(index + 1),
        'inset-inline-start': pin === 'start' ? `${offset}px` : undefined,
        'inset-inline-end': pin === 'end' ? `${total - end}px` : undefined,
      };
      const classes = ['cell', column.align, ...flags, index === shown.length - 1 && 'last'];
      return {
        column,
        index,
        pin,
        offset,
        width,
        styles,
        classes: classes.filter(Boolean).join(' '),
      };
    });

    const tracks = widths.map((width, at) =>
      shown[at]!.isFixed || chosen[at] ? `${width}px` : `minmax(${width}px,${width}fr)`,
    );
    this.styles = { '--_tracks': tracks.join(' '), '--_width': `${total}px` };
  }

  /** The columns to draw: those near the view, the pinned ones and the one to `keep`. */
  window(left: number, viewWidth: number, keep: number): PlacedColumn[] {
    return this.placed.filter(
      ({ index, pin, offset, width }) =>
        pin ||
        index === keep ||
        (offset + width > left - OVERSCAN && offset < left + viewWidth + OVERSCAN),
    );
  }

  /** The sideways offset nearest to `left` at which a column is clear of the pinned ones. */
  leftToShow(index: number, left: number, viewWidth: number): number {
    const target = this.placed[index];
    if (!target || target.pin) return left;
    const pinned = (edge: ColumnPin): number =>
      this.placed.reduce((sum, { pin, width }) => sum + (pin === edge ? width : 0), 0);
    const least = target.offset + target.width + pinned('end') - viewWidth;
    return Math.max(0, Math.min(target.offset - pinned('start'), Math.max(left, least)));
  }
}
