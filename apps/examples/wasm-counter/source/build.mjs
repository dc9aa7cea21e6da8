// Rebuilds wasm-plugins/counter.wasm: node source/build.mjs
import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { componentEmbed, componentNew, parse } from '@bytecodealliance/jco-transpile/wasm-tools';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Makes a component of world `nemo-plugin` from a core module in the text format. */
export async function buildComponent(text) {
  const witSource = await readFile(beside('nemo-plugin.wit'), 'utf8');
  return componentNew(await componentEmbed({ binary: await parse(text), witSource }));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const component = await buildComponent(await readFile(beside('counter.wat'), 'utf8'));
  await writeFile(beside('../wasm-plugins/counter.wasm'), component);
}
