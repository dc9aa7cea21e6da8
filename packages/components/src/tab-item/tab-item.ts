import { property } from 'lit/decorators.js';
import { Pane } from '../internal/pane.js';

/**
 * @summary One tab of `<nemo-tabs>`, and the body that it shows.
 * @tag nemo-tab-item
 * @configLazy
 * @configAlias scroll scrollable
 * @slot - The body.
 * @fires nemo-show - The tab became the active one.
 */
export class NemoTabItem extends Pane {
  /** What the tab says. */
  @property() label: string = '';
  /** What `change` reports for this tab. Unset, it is the label. */
  @property() value?: string;
  /** The name of an icon to draw before the label. */
  @property() icon?: string;
  /** A count or a word to draw after the label. */
  @property() badge?: string;
  /** Stops the user picking it. */
  @property({ type: Boolean }) disabled?: boolean;
}
