import { property } from 'lit/decorators.js';
import { Pane } from '../internal/pane.js';

/**
 * @summary What `<nemo-router>` shows for the paths that match.
 * @tag nemo-route
 * @configLazy
 * @configAlias scroll scrollable
 * @slot - The content, in a column.
 * @fires nemo-enter - The router came to a path that this route matches, even from another such path.
 * @fires nemo-leave - The router left such a path.
 * @fires nemo-show - The route became the one showing.
 */
export class NemoRoute extends Pane {
  /** The pattern. `:name` captures a segment, and `*` matches whatever remains. */
  @property() path: string = '';
}
