import { own, type Json } from '@nemo-web/config';
import { readPath } from '@nemo-web/config/internal';
import {
  applies,
  cellText,
  COLORS,
  fieldReader,
  pathReader,
  tryRender,
} from '@nemo-web/config/internal/dashboard';
import type { FieldSpec, StyleRule, TableView } from '@nemo-web/config/internal/dashboard';
import type { Scope } from '@nemo-web/config/internal/tera';
import type { NemoTable } from '@nemo-web/components/table';
import { colorRole } from '@nemo-web/themes/tokens';

/** The scope of a row's templates. `cell` holds `value`, where that is not the whole row. */
export type RowScope = (row: Json | undefined, cell?: { value: Json | undefined }) => Scope;
type Column = Exclude<NonNullable<NemoTable['columns']>[number], string>;
type CellStyle = ReturnType<NonNullable<NemoTable['rowStyle']>>;

const ROW_KEYS = ['metadata.uid', 'id', 'ID', 'Id', 'uid', 'pid', 'hash', 'metadata.name', 'name'];

/** The CSS for one of a terminal's colours, one of the theme's, or hex digits. */
export function colorOf(written: string | undefined, scope: Scope): string | undefined {
  const name = tryRender(written, scope)?.trim().toLowerCase();
  if (!name) return undefined;
  const role = colorRole(own(COLORS, name) ?? name);
  if (!role) return /^#[\da-f]{3,6}$/.test(name) ? name : undefined;
  const color = `var(--nemo-color-${role})`;
  // A chart's colours are too pale for text.
  return role.startsWith('chart')
    ? `color-mix(in oklab, ${color} 75%, var(--nemo-color-foreground))`
    : color;
}

function styleOf(rules: StyleRule[], scope: Scope): CellStyle {
  const rule = rules.find((each) => applies(each, scope));
  if (!rule) return undefined;
  const color = colorOf(rule.color, scope);
  const paper = colorOf(rule.bg, scope);
  // A tint keeps every text colour readable on it, in light and dark.
  const background = paper && `color-mix(in srgb, ${paper} 14%, transparent)`;
  const look = Object.entries({ color, background, bold: rule.bold, dim: rule.dim });
  return Object.fromEntries(look.filter(([, value]) => value));
}

export function columnOf(field: FieldSpec, scopeOf: RowScope, key = field.label): Column {
  const { label, transform, style, width, align, format } = field;
  const scope = (value: unknown, row: unknown): Scope =>
    scopeOf(row as Json, { value: value as Json });
  const text = (value: unknown, row: unknown): string =>
    (transform && tryRender(transform, scope(value, row))) ?? cellText(value as Json);
  return {
    key,
    label,
    width: width && `${width}ch`,
    align: align as Column['align'],
    format: (format ?? 'text') as Column['format'],
    value: fieldReader(field),
    text: transform || !format ? text : undefined,
    style: style && ((value, row) => styleOf(style, scope(value, row))),
  };
}

/** The table's properties. A path that only sorts or groups becomes a hidden column. */
export function tableProperties(
  view: TableView,
  scopeOf: RowScope,
): Omit<Partial<NemoTable>, 'columns'> & { columns: Column[] } {
  const columns = view.columns.map((field, index) => {
    const isRepeat = view.columns.findIndex(({ label }) => label === field.label) < index;
    return columnOf(
      field,
      scopeOf,
      isRepeat || !field.label ? `${field.label} ${index + 1}` : field.label,
    );
  });
  const keyOf = (path: string): string => {
    const shown = view.columns.findIndex((field) => field.path === path);
    if (shown < 0 && !columns.some(({ key }) => key === path))
      columns.push({ key: path, hidden: true, value: pathReader(path) });
    return columns[shown]?.key ?? path;
  };
  return {
    columns,
    sort: view.sort && { key: keyOf(view.sort.path), order: view.sort.order },
    groupBy: view.group_by && keyOf(view.group_by),
    selection: view.selection,
    filterScope: 'row',
    rowStyle:
      view.row_style.length > 0
        ? (row) => styleOf(view.row_style, scopeOf(row as Json))
        : undefined,
  };
}

/** A member that tells the rows apart, so that the cursor and the selection outlast a refresh. */
export function rowKeyOf(rows: Json[]): string | undefined {
  return ROW_KEYS.find((key) => {
    const keys = key.split('.');
    const seen = new Set<unknown>();
    return rows.every((row) => {
      const value = readPath(row, keys);
      return value != null && typeof value !== 'object' && seen.size < seen.add(value).size;
    });
  });
}
