import { html, type TemplateResult } from 'lit';
import { isRecord, toText } from '../internal/values.js';

/** An item as data. One that has `items` is a group. */
export interface SidenavEntry {
  label: string;
  icon?: string;
  value?: string;
  target?: string;
  route?: string;
  router?: string;
  href?: string;
  badge?: string | number;
  badgeVariant?: string;
  disabled?: boolean;
  items?: (string | SidenavEntry)[];
  collapsible?: boolean;
  open?: boolean;
}

/** Deeper groups leave no room for a label, and data that holds itself would never end. */
const MAX_DEPTH = 8;

/** Draws the elements that an array of items stands for. */
export function renderEntries(entries: unknown, depth = 0): TemplateResult[] {
  if (!Array.isArray(entries) || depth > MAX_DEPTH) return [];
  return entries.map((given: unknown) => {
    const entry = isRecord(given) ? given : { label: given };
    if (Array.isArray(entry.items)) {
      return html`<nemo-sidenav-group
        .label=${toText(entry.label)}
        .collapsible=${Boolean(entry.collapsible)}
        .open=${Boolean(entry.open)}
        >${renderEntries(entry.items, depth + 1)}</nemo-sidenav-group
      >`;
    }
    return html`<nemo-sidenav-item
      .label=${toText(entry.label)}
      .icon=${toText(entry.icon)}
      .value=${toText(entry.value)}
      .target=${toText(entry.target)}
      .route=${toText(entry.route) || undefined}
      .router=${toText(entry.router)}
      .href=${toText(entry.href)}
      .badge=${toText(entry.badge)}
      .badgeVariant=${toText(entry.badgeVariant ?? entry.badge_variant)}
      .disabled=${Boolean(entry.disabled)}
    ></nemo-sidenav-item>`;
  });
}
