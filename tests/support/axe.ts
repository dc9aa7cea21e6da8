import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';

const source = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Fails with each WCAG 2.2 AA violation that axe finds on a page. */
export async function expectAccessible(page: Page) {
  // Colours are judged at rest, not halfway through a fade.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate(source);
  const violations = () =>
    page.evaluate(async (runOnly) => {
      const found = await (window as any).axe.run({ runOnly, resultTypes: ['violations'] });
      return found.violations.flatMap(({ id, nodes }) =>
        nodes.map(({ target }) => `${id} at ${target.flat().join(' > ')}`),
      );
    }, WCAG_22_AA);
  await expect.poll(violations).toEqual([]);
}
