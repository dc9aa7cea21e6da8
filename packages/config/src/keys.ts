// Keys and paths. They are apart from the other helpers because the entry script needs only these.

/** Reads a key that came from a user, so that `constructor` finds nothing inherited. */
export function own<T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Writes a key that came from a user, so that `__proto__` is a key like any other. */
export function setOwn<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value;
  else
    Object.defineProperty(record, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

/** The keys of a store path: `rows[0].name` and `rows.0.name` are the same. */
export function splitPath(path: string): string[] {
  const keys = path.trim().matchAll(/\[(?:"([^"]*)"|'([^']*)')\]|[^.[\]]+/g);
  return Array.from(keys, (match) => match[1] ?? match[2] ?? match[0]);
}

/** The value that `keys` lead to, or nothing. Only a value's own keys count. */
export function readPath(start: unknown, keys: readonly string[]): unknown {
  let value = start;
  for (const key of keys) {
    if (typeof value !== 'object' || value === null) return undefined;
    value = own(value as Record<string, unknown>, key);
  }
  return value;
}
