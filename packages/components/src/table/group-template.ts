import { html, nothing, type TemplateResult } from 'lit';
import chevronRight from '../generated/glyphs/chevron-right.js';
import { formatNumber } from '../internal/format.js';
import { glyph } from '../internal/glyph.js';
import { inlineStyle } from '../internal/inline-style.js';
import { defineWords } from '../internal/words.js';
import { cellId } from './cursor.js';
import type { Grid } from './grid.js';
import type { Group } from './view.js';

const word = defineWords('table', { blankGroup: 'None' });

export function renderGroup(grid: Grid, group: Group, line: number): TemplateResult {
  return html`<div
    part="group"
    class="row group"
    role="row"
    aria-rowindex=${line + 2}
    aria-level="1"
    aria-expanded=${!group.isCollapsed}
    ${inlineStyle({ top: `${grid.window.topOf(line)}px` })}
  >
    <div
      id=${line === grid.line ? cellId(line, grid.column) : nothing}
      class="cell first ${line === grid.line ? 'current' : ''}"
      role="gridcell"
      aria-colindex="1"
      aria-colspan=${grid.layout.placed.length}
    >
      <span class="heading">
        <span class="chevron">${glyph(chevronRight)}</span>
        <span class="text">${group.name || word('blankGroup')}</span>
        <span class="count">${formatNumber(group.members.length)}</span>
      </span>
    </div>
  </div>`;
}
