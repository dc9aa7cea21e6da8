import { isRecord } from '../internal/values.js';
import type { ThemePick } from './owner.js';

interface Stored extends ThemePick {
  /** The theme's tokens, where they must be shown before the theme itself can be fetched. */
  tokens?: Record<string, string>;
}

const VERSION = 1;

/** A viewer's pick, kept in browser storage where there is a key and the browser allows it. */
export class StoredPick {
  value: Stored = {};
  isUnsaved = false;
  /** A pick that a later release wrote is neither used nor overwritten. */
  #isNewer = false;

  constructor(readonly key: string | undefined) {
    try {
      const stored: unknown = key && JSON.parse(localStorage.getItem(key) ?? 'null');
      if (!isRecord(stored)) return;
      this.#isNewer = Number(stored.version) > VERSION;
      if (stored.version !== VERSION) return;
      this.value = {
        name: typeof stored.name === 'string' ? stored.name : undefined,
        mode: (['light', 'dark', 'system'] as const).find((mode) => mode === stored.mode),
        tokens: isRecord(stored.tokens) ? (stored.tokens as Stored['tokens']) : undefined,
      };
    } catch {
      // Blocked or damaged storage holds no pick. Saving one tells the viewer if it fails too.
    }
  }

  update(change: Stored): void {
    this.value = { ...this.value, ...change };
    this.isUnsaved = this.#isNewer;
    if (!this.key || this.#isNewer) return;
    try {
      localStorage.setItem(this.key, JSON.stringify({ version: VERSION, ...this.value }));
    } catch {
      this.isUnsaved = true;
    }
  }
}
