export type Tools = typeof import('./tools.js');

/** The tools, once they have come. */
export let tools: Tools | undefined;

let loading: Promise<Tools> | undefined;

/** All callers share one promise, so that gestures which wait for it are played in their order. */
export function loadTools(): Promise<Tools> {
  return (loading ??= import('./tools.js').then(
    (loaded) => (tools = loaded),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  ));
}
