import { blobs } from './blobs.js';
import { callbacks } from './callbacks.js';
import { core } from './core.js';
import { Library } from './library.js';
import { lists } from './lists.js';
import { maps } from './maps.js';
import { numbers } from './numbers.js';
import { sequences } from './sequences.js';
import { strings } from './strings.js';

let standard: Library | undefined;

/** Rhai's standard library. Order matters: a later overload is tried before an earlier one. */
export function standardLibrary(): Library {
  return (standard ??= [core, numbers, sequences, strings, lists, callbacks, blobs, maps].reduce(
    (library, definitions) => library.define(definitions()),
    new Library(),
  ));
}
