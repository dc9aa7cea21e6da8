import type { Json, JsonObject } from '@nemo-web/config';
import type { PaneState } from './pane.js';

/** One stay on a page, with all that going back to it brings back. */
export interface Visit {
  page: string;
  captures: JsonObject;
  /** What each source last gave. */
  values?: (Json | undefined)[];
  panes: PaneState[];
  activePane: number;
  /** Set while a value is shown as YAML in place of the view. */
  raw?: { value: Json; panes: PaneState[] };
}

/** The pages behind the reader and ahead of them. */
export class Trail {
  #visits: Visit[] = [];
  #index = -1;
  /** How many visits have fallen off the start. */
  #dropped = 0;
  /** Going back forgets no capture, so a page with two ways to it finds what either gave. */
  #captured: JsonObject = {};

  get current(): Visit | undefined {
    return this.#visits[this.#index];
  }

  /** Up to and including the current one. */
  get path(): Visit[] {
    return this.#visits.slice(0, this.#index + 1);
  }

  /** The number of steps from the very first page. */
  get depth(): number {
    return this.#dropped + this.#index;
  }

  can(steps: number): boolean {
    return this.#visits[this.#index + steps] !== undefined;
  }

  push(page: string, added: JsonObject, mostBehind: number): void {
    const captures = { ...this.#captured, ...this.current?.captures, ...added };
    const visits = [...this.path, { page, captures, panes: [], activePane: 0 }];
    this.#captured = captures;
    this.#visits = visits.slice(-mostBehind - 1);
    this.#dropped += visits.length - this.#visits.length;
    this.#index = this.#visits.length - 1;
  }

  move(steps: number): void {
    this.#index = Math.max(0, Math.min(this.#index + steps, this.#visits.length - 1));
  }

  /** Ends the trail before the first page that a changed config no longer has. */
  keepWhile(exists: (page: string) => boolean): void {
    const gone = this.#visits.findIndex(({ page }) => !exists(page));
    if (gone < 0) return;
    this.#visits.length = gone;
    this.#index = Math.min(this.#index, gone - 1);
  }
}
