/** Few enough files to host anywhere, yet each only a few kilobytes. */
export const SHARD_COUNT = 32;

/** One spelling for `chevron-down`, `chevron_down` and `ChevronDown`, and for `Undo2` and `undo-2`. */
export function iconKey(name: string): string {
  const separated = /[a-z]/.test(name) ? name.replace(/[A-Z]/g, ' $&') : name;
  return separated
    .trim()
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/-(?=\d)|(?<=\d)-/g, '');
}

/** The number of the file that holds an icon. */
export function shardOf(key: string): number {
  let hash = 0;
  for (const letter of key) hash = (hash * 31 + letter.charCodeAt(0)) % 65521;
  return hash % SHARD_COUNT;
}
