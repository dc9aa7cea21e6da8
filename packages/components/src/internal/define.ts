/** Registers a tag. When two bundles on a page both bring it, the first stands. */
export function define(tag: `nemo-${string}`, element: CustomElementConstructor): void {
  if (!globalThis.customElements || customElements.get(tag)) return;
  customElements.define(tag, element);
}
