/** Handlers that set each other off would otherwise never let the page draw. */
const MOST_IN_ONE_TASK = 200;

/** Starts jobs in order, and never one inside another. A job that returns a promise holds the rest. */
export class Queue {
  readonly #jobs: (() => Promise<unknown> | undefined)[] = [];
  #isBusy = false;
  #startedInTask = 0;

  add(job: () => Promise<unknown> | undefined): void {
    this.#jobs.push(job);
    if (!this.#isBusy) void this.#drain();
  }

  async #drain(): Promise<void> {
    this.#isBusy = true;
    for (let job; (job = this.#jobs.shift());) {
      if (this.#startedInTask++ === 0) setTimeout(() => (this.#startedInTask = 0));
      if (this.#startedInTask > MOST_IN_ONE_TASK) await new Promise((resume) => setTimeout(resume));
      try {
        const held = job();
        if (held) await held;
      } catch (error) {
        reportError(error);
      }
    }
    this.#isBusy = false;
  }
}
