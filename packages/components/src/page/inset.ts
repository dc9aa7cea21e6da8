/** Whether a page should pad its content: not where a lone child brings its own padding. */
export function needsInset(page: Element): boolean {
  const lone = page.childElementCount === 1 ? page.firstElementChild : null;
  const stack = lone?.localName === 'nemo-stack' ? lone : null;
  return (
    (stack as { padding?: unknown } | null)?.padding == null && !stack?.hasAttribute('padding')
  );
}
