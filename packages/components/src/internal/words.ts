import type { ReactiveElement } from 'lit';

const replacements = new Map<string, string>();

/**
 * Replaces built-in words, by key: `setWords({ 'modal.close': 'Schließen' })`.
 * Elements on the page redraw. `undefined` brings a default back.
 */
export function setWords(table: Record<string, string | undefined>): void {
  for (const [key, text] of Object.entries(table)) {
    if (text === undefined) replacements.delete(key);
    else replacements.set(key, text);
  }
  if (globalThis.document) redraw(document);
}

// Walking the page on this rare call spares every element a subscription.
function redraw(root: ParentNode): void {
  for (const element of root.querySelectorAll('*')) {
    if (element.localName.startsWith('nemo-')) {
      (element as Partial<ReactiveElement>).requestUpdate?.();
    }
    if (element.shadowRoot) redraw(element.shadowRoot);
  }
}

/**
 * Declares an element's English words and returns their look-up. A word's key in the table is
 * `<scope>.<name>`, and `{count}` in a word is filled from the values.
 */
export function defineWords<Name extends string>(
  scope: string,
  english: Record<Name, string>,
): (name: Name, values?: Record<string, string | number>) => string {
  return (name, values) => {
    const text = replacements.get(`${scope}.${name}`) ?? english[name];
    return text.replace(/\{(\w+)\}/g, (hole, key: string) => String(values?.[key] ?? hole));
  };
}
