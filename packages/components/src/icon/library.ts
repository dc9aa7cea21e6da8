import { commonIcons, shards } from '../generated/icons/index.js';
import { iconKey, shardOf } from './shard.js';

/** The SVG path of an icon, or that of `info` for an unknown name. Common icons need no fetch. */
export async function findIcon(name: string): Promise<string> {
  const key = iconKey(name);
  if (Object.hasOwn(commonIcons, key)) return commonIcons[key]!;
  const { default: icons } = await shards[shardOf(key)]!();
  return Object.hasOwn(icons, key) ? icons[key]! : commonIcons.info!;
}
