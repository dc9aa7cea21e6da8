import type { Catalogue, ComponentEntry } from '../catalogue/catalogue.js';
import { loadCatalogue } from '../catalogue/load.js';
import { FIELD_TYPES, shorthandsOf } from '../views/shorthands.js';

/** A field takes the properties of whichever control it stands for. */
function fieldEntry(catalogue: Catalogue): ComponentEntry {
  const controls = Object.values(FIELD_TYPES).map((name) => catalogue[name]!);
  const properties = Object.fromEntries(
    controls.flatMap((entry) => Object.entries(entry.properties)),
  );
  return {
    ...catalogue.input!,
    properties: { ...properties, ...catalogue.input!.properties, type: Object.keys(FIELD_TYPES) },
    required: ['name'],
    slots: [''],
  };
}

/** All that an author can write: the elements, and the shorthands that the compiler adds. */
export async function writableCatalogue(): Promise<Catalogue> {
  // A dashboard is written in YAML, and its component is only what that compiles to.
  const { dashboard: _dashboard, ...catalogue } = await loadCatalogue();
  const extended = Object.entries(catalogue).map(([name, entry]) => [
    name,
    { ...entry, properties: { ...entry.properties, ...shorthandsOf(name) } },
  ]);
  return { ...Object.fromEntries(extended), field: fieldEntry(catalogue) };
}
