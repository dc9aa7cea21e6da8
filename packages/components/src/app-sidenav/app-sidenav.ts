import { NemoSidenav } from '../sidenav/sidenav.js';

/**
 * @summary The sidenav of `<nemo-app-shell>`. An item's `target` names the page that it shows.
 * @tag nemo-app-sidenav
 * @slot - Items, groups, links and dividers. Any other child goes to the footer.
 * @slot header - Content under the brand row.
 * @slot footer - Items or controls at the bottom.
 * @fires change - The user picked an item. `detail.value` is the new `value`.
 * @fires nemo-toggle - The user collapsed or expanded it. `detail.value` is the new `collapsed`.
 */
export class NemoAppSidenav extends NemoSidenav {}
