import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { restyle, type Declarations } from '../internal/box.js';
import { ChildWatcher } from '../internal/child-watcher.js';
import { isHidden } from '../internal/composite.js';
import { toLength } from '../internal/length.js';
import { NemoElement } from '../internal/nemo-element.js';
import { WidthWatcher } from '../internal/width-watcher.js';
import { fitColumns } from './fit-columns.js';
import { styles } from './grid.styles.js';

const DEFAULT_GAP = 16;
/** More columns or rows than any layout has. Browsers stall on huge ones. */
const MAX_TRACKS = 100;

function toTracks(value: unknown): number {
  return Math.min(MAX_TRACKS, Math.max(0, Math.floor(Number(value)) || 0));
}

/**
 * @summary Lays its children out in equal columns, and in fewer when it is narrow. A child takes
 * more columns with `span`, and more rows with `row-span`.
 * @tag nemo-grid
 * @configAlias scroll scrollable
 * @configAlias gap spacing
 * @slot - The cells.
 */
export class NemoGrid extends NemoElement {
  static override styles: CSSResultGroup = styles;

  /** How many columns it has, given room. Unset, as many as fit. */
  @property({ type: Number }) columns?: number;
  /** The pixels below which cells wrap onto more rows. Unset, 240, or 180 with `columns`. */
  @property({ type: Number, attribute: 'min-column-width' }) minColumnWidth?: number;
  /** The gap between cells. Unset, it is 16px. */
  @property() spacing?: number | string;
  /** The least height of a row. Unset, a row is as tall as its tallest cell. */
  @property({ attribute: 'row-height' }) rowHeight?: number | string;

  @state() private room?: number;
  #tracks?: Declarations;
  #cells = new Map<HTMLElement, Declarations>();

  constructor() {
    super();
    new ChildWatcher(this, ['span', 'row-span', 'hidden', 'style']);
    new WidthWatcher(
      this,
      () => this,
      (width) => (this.room = width),
    );
  }

  /** The least width of a cell, where `minColumnWidth` is unset. */
  protected get defaultColumnWidth(): number {
    return this.columns ? 180 : 240;
  }

  /** The elements that it lays out. */
  protected get cells(): HTMLElement[] {
    return [...this.children] as HTMLElement[];
  }

  protected override updated(_changed: PropertyValues): void {
    const cells = this.cells.filter((cell) => !isHidden(cell));
    const least = Number(this.minColumnWidth) > 0 ? +this.minColumnWidth! : this.defaultColumnWidth;
    const gap = Number(this.spacing) >= 0 ? Number(this.spacing) : DEFAULT_GAP;
    const { columns, spans } = fitColumns({
      columns: toTracks(this.columns),
      fit: toTracks(((this.room ?? Infinity) + gap) / (least + gap)),
      spans: cells.map((cell) => toTracks(cell.getAttribute('span')) || 1),
    });

    const naturalColumns = toTracks(this.columns) || Math.max(1, cells.length);
    const rowHeight = toLength(this.rowHeight);
    const tracks = {
      '--_columns': String(columns),
      'contain-intrinsic-inline-size': `${naturalColumns * (least + gap) - gap}px`,
      'grid-auto-rows': rowHeight && `minmax(${rowHeight},auto)`,
      gap: toLength(this.spacing),
    };
    restyle(this, tracks, this.#tracks);
    this.#tracks = tracks;
    this.#place(cells, spans, columns);
  }

  #place(cells: HTMLElement[], spans: number[], columns: number): void {
    const spanning = (count: number): string | undefined =>
      count > 1 ? `span ${count}` : undefined;
    const placed = new Map<HTMLElement, Declarations>();
    for (const [index, cell] of cells.entries()) {
      const rows = columns > 1 ? toTracks(cell.getAttribute('row-span')) : 1;
      placed.set(cell, { 'grid-column': spanning(spans[index]!), 'grid-row': spanning(rows) });
    }
    for (const cell of new Set([...this.#cells.keys(), ...cells])) {
      restyle(cell, placed.get(cell) ?? {}, this.#cells.get(cell));
    }
    this.#cells = placed;
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
