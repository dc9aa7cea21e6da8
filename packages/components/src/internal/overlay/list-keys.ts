/** Keys pressed closer together than this spell one word. */
const TYPING_PAUSE_MS = 700;
const PAGE = 10;

export interface ListEntry {
  label: string;
  disabled?: boolean;
}

/** Where keys move in a menu or a list of options. Disabled entries are passed over. */
export class ListKeys {
  #typed = '';
  #typedAt = -Infinity;

  /** Whether a word is being spelled, so that Space belongs to it. */
  isTyping(event: KeyboardEvent): boolean {
    return event.timeStamp - this.#typedAt < TYPING_PAUSE_MS;
  }

  /** The index that an arrow, page, Home or End key leads to; `undefined` for other keys. */
  move(key: string, entries: ListEntry[], current: number): number | undefined {
    const usable = entries.flatMap((entry, index) => (entry.disabled ? [] : index));
    const after = usable.filter((index) => index > current);
    const before = usable.filter((index) => index < current).reverse();
    const targets: Record<string, number | undefined> = {
      ArrowDown: after[0] ?? usable[0],
      ArrowUp: before[0] ?? usable.at(-1),
      PageDown: after[PAGE - 1] ?? usable.at(-1),
      PageUp: before[PAGE - 1] ?? usable[0],
      Home: usable[0],
      End: usable.at(-1),
    };
    return targets[key];
  }

  /** The index of the next entry that starts with the letters typed, if this key is a letter. */
  spell(event: KeyboardEvent, entries: ListEntry[], current: number): number | undefined {
    if (event.key.length > 1 || event.ctrlKey || event.metaKey || event.altKey) return undefined;
    const letter = event.key.toLowerCase();
    // One letter again and again walks through the entries that start with it.
    const continues = this.isTyping(event) && this.#typed !== letter;
    this.#typed = continues ? this.#typed + letter : letter;
    this.#typedAt = event.timeStamp;
    const matches = entries.flatMap(({ label, disabled }, index) =>
      !disabled && label.toLowerCase().startsWith(this.#typed) ? index : [],
    );
    return matches.find((index) => index >= current + (continues ? 0 : 1)) ?? matches[0];
  }
}
