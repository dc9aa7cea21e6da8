import { isBlank, isRecord, toText } from '../internal/values.js';

export interface TreeItem {
  /** Unique in the tree. Expansion and selection are remembered by it. */
  id: string;
  /** Unset, it is the id. */
  label?: string;
  /** The name of an icon. */
  icon?: string;
  /** Whether it starts open. The reader's choice comes first. */
  expanded?: boolean;
  disabled?: boolean;
  /** It has children that are not here yet. */
  lazy?: boolean;
  children?: TreeItem[];
}

export function labelOf(item: TreeItem): string {
  return toText(item.label ?? item.id);
}

function isItem(value: unknown): value is TreeItem {
  return typeof (value as TreeItem | null)?.id === 'string';
}

/** Loose data as items. One with no id is known by its label under its parent. */
export function readItems(values: readonly unknown[], parentId: string): readonly TreeItem[] {
  if (values.every(isItem)) return values;
  const seen = new Set<string>();
  return values.flatMap((value, at): TreeItem[] => {
    if (isItem(value)) return [value];
    if (isBlank(value)) return [];
    const item = isRecord(value) ? value : { label: value };
    const label = toText(item.label ?? item.name ?? item.id ?? value);
    const id = toText(item.id) || `${parentId}/${label}${seen.has(label) ? `#${at}` : ''}`;
    seen.add(label);
    return [{ ...item, id, label }];
  });
}
