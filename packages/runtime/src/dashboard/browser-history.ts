/** A browser ignores a move past the entries that it has kept, and says nothing. */
const TRAVEL_TIME = 1000;

/** Keeps the browser's history as deep as the trail, so that its Back and Forward move along it. */
export class BrowserHistory {
  /** Tells our entries from those left by an earlier load of the page. */
  readonly #session = Math.random();
  #actual = 0;
  #wanted = 0;
  /** The depth after which the entries are those of an abandoned way. */
  #fork?: number;
  #travel?: ReturnType<typeof setTimeout>;

  constructor(onMove: (depth: number) => void, signal: AbortSignal) {
    history.replaceState(this.#state, '');
    const onPop = ({ state }: PopStateEvent): void => {
      const { session, depth } = (state ?? {}) as { session?: number; depth?: number };
      this.#actual = session === this.#session ? depth! : 0;
      if (this.#travel) this.#arrive();
      else onMove((this.#wanted = this.#actual));
    };
    addEventListener('popstate', onPop, { signal });
    signal.addEventListener('abort', () => clearTimeout(this.#travel));
  }

  follow(depth: number, isNew: boolean): void {
    this.#wanted = depth;
    if (isNew && depth > 0) this.#fork = Math.min(this.#fork ?? Infinity, depth - 1);
    this.#catchUp();
  }

  get #state(): object {
    return { session: this.#session, depth: this.#actual };
  }

  #arrive(): void {
    clearTimeout(this.#travel);
    this.#travel = undefined;
    this.#catchUp();
  }

  /** A move takes time, and an entry pushed meanwhile would cancel it. */
  #catchUp(): void {
    if (this.#travel) return;
    const target = this.#fork ?? this.#wanted;
    if (target !== this.#actual) {
      history.go(target - this.#actual);
      this.#travel = setTimeout(() => {
        this.#actual = target;
        this.#arrive();
      }, TRAVEL_TIME);
    } else if (this.#fork !== undefined) {
      this.#fork = undefined;
      while (this.#actual < this.#wanted) {
        this.#actual++;
        history.pushState(this.#state, '');
      }
      this.#catchUp();
    }
  }
}
