/** Each limit is far above real use, and low enough that reaching it takes under a second. */
export const LIMITS = {
  /** Bytes of one file. The largest known real config has 100 KB. */
  fileSize: 8 * 1024 * 1024,
  /** Bytes of a config and all that it includes. */
  totalSize: 16 * 1024 * 1024,
  /** Levels of elements, blocks or brackets. Later stages recurse once for each. */
  nesting: 200,
  /** Files that a config includes or imports. */
  files: 500,
  /** Elements written in one file, and components after templates and loops are expanded. */
  nodes: 100_000,
  /** Values written in one HCL file, or in one attribute's expressions. */
  values: 250_000,
  /** Work of all expressions: a character of a result counts 1 and a step 16. */
  work: 32_000_000,
  /** Diagnostics of one compile. */
  diagnostics: 1000,
  /** Errors after which a compile gives up. */
  errors: 100_000,
} as const;

/** Whether a value is nested no deeper than the limit, so that code may recurse through it. */
export function isShallow(value: unknown, levels: number = LIMITS.nesting): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return levels > 0 && Object.values(value).every((item) => isShallow(item, levels - 1));
}
