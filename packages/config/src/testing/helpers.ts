import { expect } from 'vitest';
import { compile, nodesOf, type CompileOptions } from '../index.js';

/** Compiles `app.xml`, or whichever dialect the text is, with other files from memory. */
export async function build(
  input: string | Uint8Array,
  files: Record<string, string | Uint8Array> = {},
  options: CompileOptions = {},
) {
  const load = async (path: string) => files[path] ?? Promise.reject(new Error('no such file'));
  const { spec, diagnostics } = await compile(input, { file: 'app.xml', load, ...options });
  const nodes = spec ? nodesOf(spec) : [];
  return {
    spec: spec!,
    diagnostics,
    nodes,
    ids: nodes.slice(1).map(({ id }) => id),
    node: (id: string) => nodes.findLast((node) => node.id === id)!,
    /** Each diagnostic as `line:column code`. */
    found: diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`),
    codes: diagnostics.map(({ code }) => code),
  };
}

/** The same, for a config that must have no diagnostics. */
export async function clean(...args: Parameters<typeof build>) {
  const result = await build(...args);
  expect(result.diagnostics).toEqual([]);
  return result;
}

export const layout = (inside: string, before = '') =>
  `<nemo>${before}<layout>${inside}</layout></nemo>`;
