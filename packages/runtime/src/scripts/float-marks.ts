/** `true` for a float, and for a list or an object the marks of its parts. */
export type Marks = true | Map<string, Marks> | undefined;

export function marksAt(marks: Marks, key: string): Marks {
  return marks instanceof Map ? marks.get(key) : undefined;
}

/**
 * Remembers which numbers in the store were written as floats. JavaScript cannot tell `2.0` from
 * `2`, and a script that read its own `2.0` back as an integer would go on to divide wrongly.
 */
export class FloatMarks {
  readonly #root = new Map<string, Marks>();

  get(keys: readonly string[]): Marks {
    return keys.reduce<Marks>(marksAt, this.#root);
  }

  set(keys: readonly string[], marks: Marks): void {
    let parent = this.#root;
    for (const key of keys.slice(0, -1)) {
      if (!(parent.get(key) instanceof Map)) {
        if (!marks) return;
        parent.set(key, new Map());
      }
      parent = parent.get(key) as Map<string, Marks>;
    }
    if (marks) parent.set(keys.at(-1)!, marks);
    else parent.delete(keys.at(-1)!);
  }
}
