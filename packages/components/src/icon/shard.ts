/** Few enough files to host anywhere, yet each only a few kilobytes. */
export const SHARD_COUNT = 32;

/** An icon's name with case and separators dropped, so `ChevronDown` finds `chevron-down`. */
export function iconKey(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** The number of the file that holds an icon. */
export function shardOf(key: string): number {
  let hash = 0;
  for (const letter of key) hash = (hash * 31 + letter.charCodeAt(0)) % 65521;
  return hash % SHARD_COUNT;
}
