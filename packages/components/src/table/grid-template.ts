import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import arrowUp from '../generated/glyphs/arrow-up.js';
import check from '../generated/glyphs/check.js';
import chevronDown from '../generated/glyphs/chevron-down.js';
import { cellDeclarations, renderCell, type CellContext } from '../internal/cell.js';
import { glyph } from '../internal/glyph.js';
import { inlineStyle } from '../internal/inline-style.js';
import type { Coloring } from '../internal/rules/coloring.js';
import { defineWords } from '../internal/words.js';
import { cellId, HEADER } from './cursor.js';
import type { Grid } from './grid.js';
import type { PlacedColumn } from './layout.js';
import { tools } from './tool-loader.js';

const word = defineWords('table', { name: 'Table' });

/** All that one drawing of the grid needs. */
interface Frame {
  grid: Grid;
  columns: PlacedColumn[];
  /** For the cells that the filter looked at, and for the others. */
  marked: CellContext;
  unmarked: CellContext;
  /** The key of the only column that the filter looked at. */
  scope?: string;
  coloring?: Coloring;
}

/** The row's `aria-selected` speaks for it, so it is only a picture of a checkbox. */
function renderTick({ table }: Grid, { index }: PlacedColumn): TemplateResult | typeof nothing {
  if (index > 0 || table.selection !== 'multiple') return nothing;
  return html`<span class="tick">${glyph(check)}</span>`;
}

function classesOf(grid: Grid, line: number, { classes, index }: PlacedColumn): string {
  return line === grid.line && index === grid.column ? `${classes} current` : classes;
}

function renderHeaderCell({ grid }: Frame, placed: PlacedColumn): TemplateResult {
  const { sort } = grid.table;
  const { key, label } = placed.column;
  const order = sort?.order === 'desc' ? 'descending' : 'ascending';
  return html`<div
    id=${cellId(HEADER, placed.index)}
    part="column-header"
    class=${classesOf(grid, HEADER, placed)}
    role="columnheader"
    aria-colindex=${placed.index + 1}
    aria-sort=${sort?.key === key ? order : nothing}
    ${inlineStyle(placed.styles)}
  >
    ${renderTick(grid, placed)}<span class="text">${label}</span>
    ${sort?.key === key ? html`<span class="order">${glyph(arrowUp)}</span>` : nothing}
    <span class="more">${glyph(chevronDown)}</span>
    <span class="resize"></span>
  </div>`;
}

function renderBodyCell(frame: Frame, placed: PlacedColumn, line: number): TemplateResult {
  const { grid, scope } = frame;
  const { column, index } = placed;
  const row = grid.rowAt(line);
  const value = column.read(row);
  const own = typeof column.style === 'function' && cellDeclarations(column.style(value, row));
  const context = scope === undefined || scope === column.key ? frame.marked : frame.unmarked;
  // prettier-ignore
  return html`<div
    id=${line === grid.line ? cellId(line, index) : nothing}
    part="cell"
    class=${classesOf(grid, line, placed)}
    role="gridcell"
    aria-colindex=${index + 1}
    ${inlineStyle(own ? { ...placed.styles, ...own } : placed.styles)}
  >${renderTick(grid, placed)}${renderCell(value, row, column, context)}</div>`;
}

function renderLine(frame: Frame, line: number): TemplateResult {
  const { grid, columns } = frame;
  const { table, view } = grid;
  const group = view.groupAt(line);
  if (group) return tools!.renderGroup(grid, group, line);
  const row = grid.rowAt(line);
  const style = table.rowStyle?.(row);
  const top = `${grid.window.topOf(line)}px`;
  // prettier-ignore
  return html`<div
    part="row"
    class="row ${table.stripe && line % 2 ? 'striped' : ''} ${line === view.lineCount - 1 ? 'final' : ''}"
    role="row"
    aria-rowindex=${line + 2}
    aria-level=${view.groups ? 2 : nothing}
    aria-selected=${table.selection === 'none' ? nothing : grid.selected.has(grid.keyAt(line))}
    ${inlineStyle({ top, ...(style && cellDeclarations(style)), ...frame.coloring?.row(row) })}
  >${columns.map((placed) => renderBodyCell(frame, placed, line))}</div>`;
}

export function renderGrid(
  grid: Grid,
  onGesture: (event: Event) => void,
  coloring?: Coloring,
): TemplateResult {
  const { table, view, layout, window } = grid;
  const columns = layout.window(window.left, window.width, grid.column);
  const unmarked = { urls: grid.urls, isInGrid: true };
  const frame: Frame = {
    grid,
    columns,
    coloring,
    unmarked,
    marked: {
      ...unmarked,
      mark: (text) => tools?.markMatches(text, view.query?.matchers ?? []) ?? text,
    },
    scope: layout.columns[view.query?.column ?? -1]?.key,
  };
  const isGrid = columns.length > 0;
  const hasAll = view.count > 0 && grid.selected.size >= view.count;

  return html`<div
    part="viewport"
    class="viewport"
    role=${view.groups ? 'treegrid' : 'grid'}
    tabindex="0"
    aria-label=${table.title || table.accessibleLabel || word('name')}
    aria-rowcount=${view.lineCount + 1}
    aria-colcount=${layout.placed.length}
    aria-multiselectable=${table.selection === 'multiple'}
    aria-activedescendant=${isGrid ? cellId(grid.line, grid.column) : nothing}
    aria-readonly="true"
    ${inlineStyle(layout.styles)}
    @keydown=${onGesture}
    @click=${onGesture}
    @dblclick=${onGesture}
    @pointerover=${onGesture}
    @pointerdown=${onGesture}
    @contextmenu=${onGesture}
  >
    <div class="gauge"></div>
    <div
      class="row head ${hasAll ? 'has-all' : ''}"
      role="row"
      aria-rowindex="1"
      ?hidden=${!isGrid}
    >
      ${repeat(
        columns,
        ({ index }) => index,
        (placed) => renderHeaderCell(frame, placed),
      )}
    </div>
    <div class="rows" ${inlineStyle({ height: `${window.size}px` })}>
      ${window.render((line) => renderLine(frame, line), grid.line)}
    </div>
  </div>`;
}
