import { childrenNamed, literalOf, type Element } from '../document/element.js';
import type { Document } from '../document/gather.js';
import { takeText } from '../expand/draft.js';
import type { Expander } from '../expand/expander.js';
import { FOOTER_ID, HEADER_ID, ROOT_ID, type AppSpec } from '../spec.js';
import type { NodeChecker } from './nodes.js';

type Frame = Pick<AppSpec, 'header' | 'root' | 'footer'>;

/** The types that a layout may have. Desktop Nemo reads any other as a stack too. */
const ROOT_TYPES = ['grid', 'split', 'tabs'];

function asRoot(layout: Element): Element {
  const type = literalOf(layout, 'type') ?? '';
  const attributes = new Map(layout.attributes);
  attributes.delete('type');
  return { ...layout, name: ROOT_TYPES.includes(type) ? type : 'stack', attributes };
}

/** Builds the three trees of components: the header bar, the layout and the footer bar. */
export function readFrame(
  { app, layout }: Document,
  title: unknown,
  expander: Expander,
  checker: NodeChecker,
): Frame {
  const [window] = childrenNamed(app, 'window');
  const [header] = childrenNamed(window, 'header_bar');
  const [footer] = childrenNamed(window, 'footer_bar');
  const frame: Frame = {};
  if (header) {
    const draft = { ...expander.expand(header), id: HEADER_ID };
    if (!draft.fields.has('title'))
      draft.fields.set('title', { value: String(title), at: header.at });
    [frame.header] = checker.check(draft);
  }
  if (layout) {
    [frame.root] = checker.check({ ...expander.expand(asRoot(layout)), id: ROOT_ID });
  }
  if (footer) {
    const draft = { ...expander.expand(footer), id: FOOTER_ID };
    if (takeText(draft.fields, 'enabled') !== 'false') [frame.footer] = checker.check(draft);
  }
  return frame;
}
