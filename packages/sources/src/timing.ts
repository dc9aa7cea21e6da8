/** Longer delays overflow a timer, which then fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** Shorter intervals would leave no time for anything else. */
const SHORTEST_INTERVAL = 10;
const FIRST_RETRY = 500;
const LONGEST_RETRY = 15_000;

export function milliseconds(seconds: unknown): number | undefined {
  if (typeof seconds !== 'number' || seconds <= 0) return undefined;
  return Math.min(Math.max(seconds * 1000, SHORTEST_INTERVAL), LONGEST_TIMER);
}

/** The wait after so many failures in a row. Jitter keeps many clients from returning at once. */
export function backOff(failures: number): number {
  const ceiling = Math.min(FIRST_RETRY * 2 ** (failures - 1), LONGEST_RETRY);
  return ceiling * (0.5 + Math.random() / 2);
}

/** Waits that can be cut short, and that all end when `signal` aborts. */
export class Sleeper {
  #end?: () => void;

  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener('abort', () => this.wake());
  }

  /** With no duration it waits until woken. */
  sleep(duration?: number): Promise<void> {
    if (this.signal.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      const timer = duration === undefined ? undefined : setTimeout(() => this.wake(), duration);
      this.#end = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  wake(): void {
    this.#end?.();
    this.#end = undefined;
  }
}

/** Runs `work` with a signal that also aborts after `seconds`, and names that cause. */
export async function withTimeout<T>(
  seconds: unknown,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const duration = milliseconds(seconds) ?? 30_000;
  const controller = new AbortController();
  const forward = (): void => controller.abort(outer?.reason);
  const timer = setTimeout(
    () => controller.abort(new Error(`Timed out after ${duration / 1000} s.`)),
    duration,
  );
  outer?.addEventListener('abort', forward);
  try {
    outer?.throwIfAborted();
    return await work(controller.signal);
  } catch (error) {
    throw controller.signal.aborted ? controller.signal.reason : error;
  } finally {
    clearTimeout(timer);
    outer?.removeEventListener('abort', forward);
  }
}
