import version from '../generated/version.js';

let hasWarned = false;

/** Registers a tag. When two bundles on a page both bring it, the first stands. */
export function define(tag: `nemo-${string}`, element: CustomElementConstructor): void {
  if (!globalThis.customElements) return;
  const first = customElements.get(tag) as { version?: string } | undefined;
  if (!first) return customElements.define(tag, Object.assign(element, { version }));
  if (first.version === version || hasWarned) return;
  hasWarned = true;
  console.warn(`<${tag}> ${first.version} is defined, so ${version} is not used.`);
}
