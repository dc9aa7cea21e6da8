export type Tools = typeof import('./tools.js');

/** The tools, once they have come. */
export let tools: Tools | undefined;

export async function loadTools(): Promise<Tools> {
  return (tools ??= await import('./tools.js'));
}
