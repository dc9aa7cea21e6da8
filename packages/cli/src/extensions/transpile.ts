import { createHash } from 'node:crypto';

export interface Transpiled {
  /** Changes with the component. */
  digest: string;
  /** The module to import. It and the core modules beside it are `files`. */
  entry: string;
  files: Record<string, Uint8Array>;
}

const NAME = 'plugin';
const WORLD_EXPORTS = ['getManifest', 'init', 'tick'];
const cache = new Map<string, Promise<Transpiled>>();

/** It is several times the size of all the rest, so only those with such a plugin install it. */
async function loadTranspiler(): Promise<typeof import('@bytecodealliance/jco-transpile')> {
  try {
    return await import('@bytecodealliance/jco-transpile');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new Error(
      'WebAssembly plugins need one more package. Run `npm install @bytecodealliance/jco-transpile`, with --global if nemo was installed that way',
      { cause: error },
    );
  }
}

async function transpile(bytes: Uint8Array, digest: string): Promise<Transpiled> {
  const header = Buffer.from(bytes.subarray(0, 8)).toString('hex');
  if (!header.startsWith('0061736d')) throw new Error('it is not WebAssembly');
  if (header.endsWith('01000000')) throw new Error('it is a core module, not a component');

  const { transpileBytes } = await loadTranspiler();
  const { files, exports } = await transpileBytes(bytes, {
    name: NAME,
    // The runtime supplies the imports, so that each app has an instance of its own.
    instantiation: 'async',
    wasiShim: false,
    nodejsCompat: false,
    emitTypescriptDeclarations: false,
    minify: true,
  });
  if (!WORLD_EXPORTS.every((name) => exports.some(([exported]) => exported === name))) {
    throw new Error('it is not a component of world nemo-plugin');
  }
  return { digest, entry: `${NAME}.js`, files };
}

/** Turns a WebAssembly component into files that a browser can run. Each is done only once. */
export function transpileComponent(bytes: Uint8Array): Promise<Transpiled> {
  const digest = createHash('sha1').update(bytes).digest('hex').slice(0, 12);
  if (!cache.has(digest)) cache.set(digest, transpile(bytes, digest));
  return cache.get(digest)!;
}
