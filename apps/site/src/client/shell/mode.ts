import type { Mode } from '@nemo-web/themes/tokens';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

/** The theme picker sets the page's `color-scheme`. Until it does, the system decides. */
function currentMode(): Mode {
  const { colorScheme } = document.documentElement.style;
  if (colorScheme === 'light' || colorScheme === 'dark') return colorScheme;
  return prefersDark.matches ? 'dark' : 'light';
}

/** Calls the listener with the page's mode now, and whenever its theme or mode changes. */
export function followMode(listener: (mode: Mode) => void): void {
  const report = (): void => listener(currentMode());
  prefersDark.addEventListener('change', report);
  new MutationObserver(report).observe(document.documentElement, { attributeFilter: ['style'] });
  report();
}
