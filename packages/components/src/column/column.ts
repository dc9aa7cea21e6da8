import { ReactiveElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { trueUnlessFalse } from '../internal/attributes.js';
import type { CellFormat, Tone } from '../internal/cell.js';
import { emit } from '../internal/events.js';
import type { ColumnAlign, ColumnPin, TableColumn } from '../table/columns.js';

/**
 * @summary Describes one column of the table around it. It draws nothing itself.
 * @tag nemo-column
 * @configText label
 */
export class NemoColumn extends ReactiveElement {
  /** The row's member to show, or a path such as `pod.ports[0]`. Unset, it is the `id`. */
  @property() key?: string;
  /** The heading. Unset, it is the key. */
  @property() label?: string;
  /** Pixels, or characters as in `20ch`. Columns without one share the rest. */
  @property() width?: number | string;
  /** Unset, numbers are at the end and all else at the start. */
  @property() align?: ColumnAlign;
  /** How cells are drawn. Unset, it is told from the key and the values. */
  @property() format?: CellFormat;
  /** Written after a number. For `duration`, the unit that the values are in. */
  @property() unit?: string;
  /** The exact number of decimals. */
  @property({ type: Number }) digits?: number;
  /** The IANA zone of dates and times. Unset, it is the viewer's. */
  @property({ attribute: 'time-zone' }) timeZone?: string;
  /** The value of a full bar. Unset, values are percentages. */
  @property({ type: Number }) max?: number;
  /** The value from which a bar takes the warning colour. */
  @property({ type: Number }) warning?: number;
  /** The value from which a bar takes the danger colour. Set it below `warning` where low is bad. */
  @property({ type: Number }) danger?: number;
  /** The tone of each status beyond the well-known ones, as in `{ "draining": "warning" }`. */
  @property({ type: Object }) tones?: Record<string, Tone>;
  /** The row's member that holds a link's address. Unset, the value is the address. */
  @property({ attribute: 'href-key' }) hrefKey?: string;
  /** Keeps it in view at that edge. */
  @property() pinned?: ColumnPin;
  /** Draws its text in the secondary colour. */
  @property({ type: Boolean }) muted?: boolean;
  /** Whether the reader can sort by it. */
  @property({ converter: trueUnlessFalse }) sortable: boolean = true;
  /** False leaves it out until the reader shows it from the menu. */
  @property({ converter: trueUnlessFalse }) visible: boolean = true;

  /** @internal */
  get definition(): TableColumn {
    const names = [...NemoColumn.elementProperties.keys()] as (keyof NemoColumn)[];
    return {
      ...Object.fromEntries(names.map((name) => [name, this[name]])),
      key: this.key || this.id,
      label: this.label ?? (this.textContent.trim() || undefined),
      pinned: (this.pinned as string) === '' || this.pinned,
      hidden: !this.visible || Boolean(this.hidden),
    };
  }

  protected override updated(_changed: PropertyValues): void {
    if (this.parentElement) emit(this.parentElement, 'nemo-column-change');
  }
}
