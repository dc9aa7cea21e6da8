import type { ConnectionSpec } from '@nemo-web/config';
import { inputPaths, type Inputs } from '@nemo-web/sources/internal/computed';
import type { Store } from '../store/store.js';

export { optionsResolver } from '@nemo-web/sources/internal/computed';

/** Typing in a search field should not make a request for each key. */
const SETTLE_TIME = 150;

export function readInputs(spec: ConnectionSpec, store: Store): Inputs {
  return inputPaths(spec).map((keys) => store.get(keys)) as Inputs;
}

/** Calls `start` now, and again when the values that the options read have changed. */
export function followInputs(
  spec: ConnectionSpec,
  store: Store,
  signal: AbortSignal,
  start: (inputs: Inputs) => void,
): void {
  let last: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const check = (): void => {
    timer = undefined;
    const inputs = readInputs(spec, store);
    const previous = last;
    last = JSON.stringify(inputs);
    if (last !== previous) start(inputs);
  };
  const stops = inputPaths(spec).map((keys) =>
    store.subscribe(keys, () => (timer ??= setTimeout(check, SETTLE_TIME))),
  );
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
  });
  check();
}
