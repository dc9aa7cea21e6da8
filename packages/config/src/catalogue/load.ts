import { basics } from '../generated/basics.js';
import type { Catalogue } from './catalogue.js';

/** A catalogue that has these components if any has. With no names, the whole catalogue. */
export async function loadCatalogue(names?: readonly string[]): Promise<Catalogue> {
  if (names?.every((name) => Object.hasOwn(basics, name))) return basics;
  return (await import('../generated/catalogue.js')).catalogue;
}
