import type { NodeSpec } from '@nemo-web/config';

/** Components that lay out a whole window themselves, up to its edges. */
const SHELLS = ['app_shell', 'split', 'dock', 'dashboard'];

const answers = new WeakMap<NodeSpec, boolean>();

const asksToGrow = ({ props }: NodeSpec): boolean =>
  Number(props.flex) > 0 || props.scrollable === true;
const isRow = ({ type, props }: NodeSpec): boolean =>
  type === 'stack' && props.direction === 'horizontal';

/** Whether a node holds something that wants more height. */
function holdsGrowth(node: NodeSpec): boolean {
  // In a row, a field or a spacer with `flex` asks only for width.
  return (node.children ?? []).some((child) => (child.children || !isRow(node)) && grows(child));
}

/** The one layout rule: a stack grows if it has `flex` or `scroll`, or holds something that grows. */
export function grows(node: NodeSpec): boolean {
  let answer = answers.get(node);
  if (answer === undefined) {
    const inherits = node.type === 'stack' && node.props.height === undefined && holdsGrowth(node);
    answer = asksToGrow(node) || SHELLS.includes(node.type) || inherits;
    answers.set(node, answer);
  }
  return answer;
}

/** Whether a stack grows though it never asked to. The root's only child does too. */
export function growsByRule(
  node: NodeSpec,
  parent: NodeSpec | undefined,
  root: NodeSpec | undefined,
): boolean {
  if (!parent || asksToGrow(node)) return false;
  const fixedSize = node.props[isRow(parent) ? 'width' : 'height'];
  const isOnlyChild = parent === root && parent.children?.length === 1 && !node.repeat;
  return fixedSize === undefined && (isOnlyChild || grows(node));
}

/** The root has the page's margin, unless the config looks after its own edges. */
export function wantsPageMargin({ children = [] }: NodeSpec): boolean {
  const has = (node: NodeSpec, name: string): boolean =>
    [name, `${name}_x`].some((key) => key in node.props);
  const hasOwnEdges = (node: NodeSpec): boolean =>
    SHELLS.includes(node.type) ||
    has(node, 'margin') ||
    (node.type === 'stack' && has(node, 'padding')) ||
    (children.length === 1 && isRow(node) && isSplitScreen(node));
  return !children.some(hasOwnEdges);
}

/** A row of regions, such as a sidebar and the content that scrolls beside it. */
function isSplitScreen({ props, children = [] }: NodeSpec): boolean {
  return (
    props.spacing === 0 ||
    children.some((child) => child.props.scrollable || child.type.startsWith('sidenav'))
  );
}
