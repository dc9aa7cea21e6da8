// Rebuilds wasm-plugins/counter.wasm: node source/build.mjs
import { readFile, writeFile } from 'node:fs/promises';
import { componentEmbed, componentNew, parse } from '@bytecodealliance/jco-transpile/wasm-tools';

const beside = (path) => new URL(path, import.meta.url);

const binary = await parse(await readFile(beside('counter.wat'), 'utf8'));
const witSource = await readFile(beside('nemo-plugin.wit'), 'utf8');
const component = await componentNew(await componentEmbed({ binary, witSource }));
await writeFile(beside('../wasm-plugins/counter.wasm'), component);
