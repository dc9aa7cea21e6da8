import type { ReactiveControllerHost } from 'lit';

/** Work that yields often, so that whoever runs it can let the page draw in between. */
export type Steps<Result> = Generator<void, Result, void>;

/** Leaves over half of a 60 Hz frame for drawing. */
const SLICE_MS = 5;
/** Someone who asked for the result gains more from having it than from frames before it. */
const FIRST_SLICE_MS = 120;

/** Runs the work to its end at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/**
 * Runs an element's long computation in slices. Short work ends inside the call; long work ends
 * later and then updates the host, which meanwhile shows its previous result.
 */
export class SlicedTask {
  /** Resolves when no work is left. Undefined while there is none. */
  pending?: Promise<void>;

  #host: ReactiveControllerHost;
  #running?: Steps<void>;
  #queued?: Steps<void>;
  #settle?: () => void;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** Drops the work in hand, whose result nobody wants any more. */
  restart(steps: Steps<void>): void {
    clearTimeout(this.#timer);
    this.#running = steps;
    this.#queued = undefined;
    this.#advance(FIRST_SLICE_MS);
  }

  /** Waits for the work in hand, or data that changes often enough would never be shown. */
  refresh(steps: Steps<void>): void {
    if (this.#running) {
      this.#queued = steps;
    } else {
      this.#running = steps;
      this.#advance(SLICE_MS);
    }
  }

  #advance(budget: number, isLate = false): void {
    const deadline = performance.now() + budget;
    let done = true;
    try {
      while (!this.#running!.next().done) {
        if (performance.now() < deadline) continue;
        done = false;
        break;
      }
    } finally {
      // Also when a caller's callback threw, so that the next run can start.
      if (done) this.#next(isLate);
      if (this.#running) this.#schedule();
    }
  }

  #next(isLate: boolean): void {
    this.#running = this.#queued;
    this.#queued = undefined;
    if (isLate) this.#host.requestUpdate();
    if (this.#running) return;
    this.#settle?.();
    this.pending = undefined;
  }

  #schedule(): void {
    this.pending ??= new Promise((resolve) => (this.#settle = resolve));
    this.#timer = setTimeout(() => this.#advance(SLICE_MS, true));
  }
}
