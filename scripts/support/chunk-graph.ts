import type { Plugin, Rolldown } from 'vite';
import type { ChunkGraph, LazyImport } from '../../packages/cli/src/build/chunks.js';

/** `runtime/plugins/host` for one of our modules, and the package's name for any other. */
function nameOf(id: string): string {
  const path = id.replaceAll('\\', '/');
  const foreign = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path);
  return foreign?.[1] ?? /.*\/packages\/(\w+)\/src\/(.+)\.ts$/.exec(path)?.slice(1).join('/') ?? '';
}

/** Writes `chunks.json`, from which `nemo build` learns what each chunk may go on to fetch. */
export function chunkGraph(): Plugin {
  return {
    name: 'chunk-graph',
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const lazyImportsOf = ({ moduleIds, dynamicImports }: Rolldown.OutputChunk): LazyImport[] => {
        const targets = chunks.filter(({ fileName }) => dynamicImports.includes(fileName));
        const named = moduleIds.flatMap((from) =>
          (this.getModuleInfo(from)?.dynamicallyImportedIds ?? []).flatMap((id) => {
            const target =
              targets.find(({ facadeModuleId }) => facadeModuleId === id) ??
              targets.find((chunk) => chunk.moduleIds.includes(id));
            return target ? { file: target.fileName, from: nameOf(from), module: nameOf(id) } : [];
          }),
        );
        // What has no name is always copied, so a change in the bundler cannot break a build.
        const unnamed = dynamicImports.filter((file) => named.every((it) => it.file !== file));
        return [...named, ...unnamed.map((file) => ({ file, from: '', module: '' }))];
      };
      const graph: ChunkGraph = {
        version: 1,
        chunks: Object.fromEntries(
          chunks.map((chunk) => [
            chunk.fileName,
            { imports: chunk.imports, lazy: lazyImportsOf(chunk) },
          ]),
        ),
      };
      this.emitFile({ type: 'asset', fileName: 'chunks.json', source: JSON.stringify(graph) });
    },
  };
}
