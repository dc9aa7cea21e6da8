/** Whether a container should pad its content: not where a lone child brings its own padding. */
export function needsInset(container: Element): boolean {
  const lone = container.childElementCount === 1 ? container.firstElementChild : null;
  const stack = lone?.localName === 'nemo-stack' ? lone : null;
  return (
    (stack as { padding?: unknown } | null)?.padding == null && !stack?.hasAttribute('padding')
  );
}
