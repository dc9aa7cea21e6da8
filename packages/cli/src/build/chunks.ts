import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { RUNTIME_FOLDER } from '../locations.js';

/** An `import()` in the browser bundle. Modules have names such as `runtime/plugins/host`. */
export interface LazyImport {
  file: string;
  from: string;
  module: string;
}

/** The bundle's `chunks.json`. */
export interface ChunkGraph {
  version: 1;
  chunks: Record<string, { imports: string[]; lazy: LazyImport[] }>;
}

/** When an app fetches something: before it is first drawn, perhaps after that, or never. */
export type Need = 'start' | 'later' | 'never';

const ENTRY_SCRIPT = 'nemo.js';

function reachable({ chunks }: ChunkGraph, follows: (edge: LazyImport) => boolean): string[] {
  const files = new Set([ENTRY_SCRIPT]);
  for (const file of files) {
    const { imports, lazy } = chunks[file]!;
    for (const next of [...imports, ...lazy.filter(follows).map((edge) => edge.file)])
      files.add(next);
  }
  return [...files];
}

/** The files of the browser bundle that an app can need, and those of them that it starts with. */
export async function chooseChunks(
  needOf: (edge: LazyImport) => Need,
): Promise<{ copied: string[]; preloaded: string[] }> {
  const graph = JSON.parse(
    await readFile(join(RUNTIME_FOLDER, 'chunks.json'), 'utf8'),
  ) as ChunkGraph;
  return {
    copied: reachable(graph, (edge) => needOf(edge) !== 'never'),
    preloaded: reachable(graph, (edge) => needOf(edge) === 'start').slice(1),
  };
}
