import type { Change } from './change.js';

/** Why a layer's changes do not last, or its text may be out of date. */
export interface LayerTrouble {
  kind: 'blocked' | 'full' | 'unreachable';
  detail?: string;
}

/** Where one layer's text is kept. */
export interface Layer {
  readonly text: string;
  /** What to call it, such as a file's name. */
  readonly label?: string;
  readonly isReadOnly?: boolean;
  readonly trouble?: LayerTrouble;
  /** Makes a change, here through `apply` or elsewhere. Throws or rejects if it is refused. */
  save(change: Change, apply: (text: string) => string): void | Promise<void>;
  /** Calls `listener` when the text changes from outside, until `signal` aborts. */
  watch?(listener: () => void, signal: AbortSignal): void;
}

/** Where another tab's text no longer takes a change, that text wins. */
function applyIfPossible(text: string, apply: (text: string) => string): string {
  try {
    return apply(text);
  } catch {
    return text;
  }
}

/** A layer in browser storage. With no key, or where storing fails, it lasts as the page does. */
export class StoredLayer implements Layer {
  text = '';
  trouble?: LayerTrouble;
  /** The changes that a full storage refused. */
  #unsaved: ((text: string) => string)[] = [];

  constructor(readonly key?: string) {
    this.#read();
  }

  save(_change: Change, apply: (text: string) => string): void {
    // Another tab may have written since.
    this.#read();
    this.text = apply(this.text);
    // What could not be read must not be written over.
    if (!this.key || this.trouble?.kind === 'blocked') return;
    try {
      localStorage.setItem(this.key, this.text);
      this.trouble = undefined;
      this.#unsaved = [];
    } catch (error) {
      this.#unsaved.push(apply);
      this.trouble = { kind: /quota/i.test((error as Error).name) ? 'full' : 'blocked' };
    }
  }

  watch(listener: () => void, signal: AbortSignal): void {
    const follow = (): void => {
      this.#read();
      listener();
    };
    addEventListener('storage', ({ key }) => (key ?? this.key) === this.key && follow(), {
      signal,
    });
    follow();
  }

  #read(): void {
    if (!this.key || this.trouble?.kind === 'blocked') return;
    try {
      this.text = this.#unsaved.reduce(applyIfPossible, localStorage.getItem(this.key) ?? '');
    } catch {
      this.trouble = { kind: 'blocked' };
    }
  }
}
