import type { ReactiveController, ReactiveElement } from 'lit';

/** Within this many pixels of the end, the reader is at the end. */
const SLACK = 4;

/** Keeps a scroller at its end as its content grows, until the reader scrolls up. */
export class Follower implements ReactiveController {
  isFollowing = true;
  #scroller?: HTMLElement;
  #observer?: ResizeObserver;
  #lastTop = 0;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostUpdated(): void {
    if (this.#observer || !this.host.isConnected) return;
    const scroller = (this.#scroller = this.host.renderRoot.querySelector('[role=log]')!);
    // This runs before the scroll event of a layout shift, which so never passes for the reader's.
    this.#observer = new ResizeObserver(() => this.isFollowing && this.#toEnd());
    this.#observer.observe(scroller);
    this.#observer.observe(scroller.firstElementChild!);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    this.#lastTop = 0;
  }

  readonly follow = (): void => {
    this.#set(true);
    this.#toEnd();
  };

  readonly onScroll = (): void => {
    if (!this.#scroller) return;
    const { scrollTop, scrollHeight, clientHeight } = this.#scroller;
    if (scrollHeight - scrollTop - clientHeight <= SLACK) this.#set(true);
    else if (scrollTop < this.#lastTop) this.#set(false);
    this.#lastTop = scrollTop;
  };

  #toEnd(): void {
    if (!this.#scroller) return;
    this.#scroller.scrollTop = this.#scroller.scrollHeight;
    this.#lastTop = this.#scroller.scrollTop;
  }

  #set(isFollowing: boolean): void {
    if (isFollowing === this.isFollowing) return;
    this.isFollowing = isFollowing;
    this.host.requestUpdate();
  }
}
