import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { NemoGrid } from '../grid/grid.js';
import type { DataStatus } from '../internal/data-state.js';
import { emit } from '../internal/events.js';
import type { RuleSource } from '../internal/rules/rules.js';
import { isRecord, toText } from '../internal/values.js';

/** A stat as data. It may have any property of `<nemo-stat>` that is not a common one. */
export interface StatEntry {
  label: string;
  value?: number | string;
  [property: string]: unknown;
}

/** Each member of an object is a stat, so that a source's reply can be bound as it is. */
function toEntries(items: unknown): Record<string, unknown>[] {
  if (Array.isArray(items)) return items.map((item) => (isRecord(item) ? item : { value: item }));
  return Object.entries(isRecord(items) ? items : {}).map(([label, value]) => ({ label, value }));
}

/**
 * @summary A row of `<nemo-stat>` cards, which wraps evenly when it is narrow.
 * @tag nemo-stat-group
 * @configAlias gap spacing
 * @slot - `<nemo-stat>` children.
 * @csspart stat - A stat drawn from `items`.
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 */
export class NemoStatGroup extends NemoGrid {
  /** Stats as data: a list of their properties, or values by label. They come before any children. */
  @property({ type: Object }) items?: StatEntry[] | Record<string, number | string>;
  /** A rule theme that colours the stats of `items`: its JSON, its list of rules, or the URL of its file. */
  @property() rules?: RuleSource;
  /** How the source of `items` is doing. */
  @property({ type: Object }) status?: DataStatus;

  protected override get defaultColumnWidth(): number {
    return 180;
  }

  protected override get cells(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll('nemo-stat'), ...super.cells];
  }

  #renderEntry(entry: Record<string, unknown>): TemplateResult {
    return html`<nemo-stat
      part="stat"
      .label=${toText(entry.label)}
      .value=${entry.value}
      .unit=${entry.unit}
      .format=${entry.format}
      .digits=${entry.digits}
      .change=${entry.change}
      .changeUnit=${entry.changeUnit ?? entry.change_unit}
      .changeFormat=${entry.changeFormat ?? entry.change_format}
      .good=${entry.good ?? 'up'}
      .caption=${toText(entry.caption)}
      .sparkline=${entry.sparkline}
      .field=${entry.field}
      .color=${entry.color}
      .warningAt=${entry.warningAt ?? entry.warning_at}
      .dangerAt=${entry.dangerAt ?? entry.danger_at}
      .rules=${this.rules}
      .status=${this.status}
      @nemo-retry=${() => emit(this, 'nemo-retry')}
    ></nemo-stat>`;
  }

  protected override render(): TemplateResult {
    const entries = toEntries(this.items);
    // Until the stats are known, one blank card shows how their source is doing.
    if (this.status && entries.length + this.childElementCount === 0) entries.push({});
    return html`${entries.map((entry) => this.#renderEntry(entry))}<slot></slot>`;
  }
}
