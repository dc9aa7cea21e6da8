const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

/** The pressed key, with left and right swapped in right-to-left text: right is always onward. */
export function readingKey(event: KeyboardEvent, within = event.currentTarget as Element): string {
  const isMirrored = within.matches(':dir(rtl)');
  return (isMirrored && MIRRORED[event.key]) || event.key;
}
