import { basics } from '../generated/basics.js';
import type { Catalogue } from './catalogue.js';

/** A catalogue that has these components if any has. With no names, the whole catalogue. */
export async function loadCatalogue(names?: readonly string[]): Promise<Catalogue> {
  if (names?.every((name) => Object.hasOwn(basics, name))) return basics;
  // The runtime draws a dashboard itself, so the elements' manifest does not have it.
  const dashboard = { tag: 'nemo-dashboard', properties: { definition: 'json' } } as const;
  return { ...(await import('../generated/catalogue.js')).catalogue, dashboard };
}
