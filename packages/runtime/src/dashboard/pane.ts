import type { Json } from '@nemo-web/config';
import type { PageData } from '@nemo-web/config/internal/dashboard';
import type { SourceStatus } from '@nemo-web/sources';

/** How the reader left a pane. */
export interface PaneState {
  filter: string;
  scroll?: number;
  cursor?: number;
  /** Properties of its element that the reader changed. */
  settings?: object;
}

export type Motion = 'down' | 'up' | 'top' | 'bottom' | 'page_down' | 'page_up';

export interface PaneContent {
  data?: PageData;
  status: SourceStatus;
  caseSensitive: boolean;
}

const LINE = 20;
const KEYS: Record<Motion, KeyboardEventInit> = {
  down: { key: 'ArrowDown' },
  up: { key: 'ArrowUp' },
  top: { key: 'Home', ctrlKey: true },
  bottom: { key: 'End', ctrlKey: true },
  page_down: { key: 'PageDown' },
  page_up: { key: 'PageUp' },
};

/** One view of a page. Its element keeps the cursor and the scroll, so it is driven and not redrawn. */
export abstract class Pane {
  readonly box = Object.assign(document.createElement('div'), { className: 'pane', tabIndex: -1 });

  constructor(readonly state: PaneState) {}

  /** The row that keys act on. */
  abstract get row(): Json | undefined;
  abstract show(content: PaneContent): void;
  abstract save(): void;

  get element(): (HTMLElement & { updateComplete?: Promise<unknown> }) | null {
    return this.box.firstElementChild as HTMLElement | null;
  }

  /** What the status bar says of it. */
  get summary(): string {
    return '';
  }

  protected get viewport(): HTMLElement | null | undefined {
    return this.element?.shadowRoot?.querySelector<HTMLElement>('[part~="viewport"]');
  }

  /** Whether its element has a use of its own for this key. */
  claims(_key: string): boolean {
    return false;
  }

  focus(): void {
    this.viewport?.focus({ preventScroll: true });
    if (!this.element?.shadowRoot?.activeElement) this.box.focus({ preventScroll: true });
  }

  move(motion: Motion): void {
    this.press(KEYS[motion]);
  }

  /** Plays a key to the element, which takes its keys in order even while its code is on its way. */
  press(key: KeyboardEventInit): void {
    this.viewport?.dispatchEvent(
      new KeyboardEvent('keydown', { ...key, bubbles: true, cancelable: true }),
    );
  }

  protected scroll(target: HTMLElement, motion: Motion): void {
    const half = target.clientHeight / 2;
    const whole = target.scrollHeight;
    target.scrollTop += {
      down: LINE,
      up: -LINE,
      page_down: half,
      page_up: -half,
      top: -whole,
      bottom: whole,
    }[motion];
  }
}
