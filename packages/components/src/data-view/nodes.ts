/** A value as nodes that know their path. They are made only for branches that are opened. */

export interface ValueNode {
  /** The JSONPath from the root. */
  id: string;
  /** A member's name or an item's index. The root has none. */
  key?: string | number;
  value: unknown;
  /** Stands for the closing bracket of its value. */
  isEnd?: boolean;
}

const IDENTIFIER = /^[A-Za-z_]\w*$/;

export function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}

export function sizeOf(value: object): number {
  return Array.isArray(value) ? value.length : Object.keys(value).length;
}

export function childNodes({ id, value }: ValueNode): ValueNode[] {
  if (Array.isArray(value)) {
    return Array.from(value, (item, key) => ({ id: `${id}[${key}]`, key, value: item }));
  }
  return Object.entries(value as object).map(([key, member]) => ({
    id: IDENTIFIER.test(key) ? `${id}.${key}` : `${id}[${JSON.stringify(key)}]`,
    key,
    value: member,
  }));
}

/** Text that holds a JSON object or list is read as one. */
export function rootNode(data: unknown): ValueNode {
  if (typeof data === 'string' && /^\s*[[{]/.test(data)) {
    try {
      return { id: '$', value: JSON.parse(data) };
    } catch {
      // It only looked like JSON, so it is shown as the text that it is.
    }
  }
  return { id: '$', value: data };
}
