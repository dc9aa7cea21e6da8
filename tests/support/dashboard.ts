import { chmodSync, existsSync, readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { folderWith } from './files.js';

/** Ways to drive and read a dashboard. Those that read poll. */
export function dashboardOn(page: Page) {
  const read = (pick: (dashboard: any) => unknown) =>
    expect.poll(() => page.locator('nemo-dashboard').evaluate(pick));
  return {
    async press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
    type: (text: string) => page.keyboard.type(text),
    sees: (text: string | RegExp) =>
      page.getByText(text).filter({ visible: true }).first().waitFor(),
    crumbs: () => read((dashboard) => dashboard.shadowRoot.querySelector('nemo-breadcrumb')?.items),
    status: () => expect.poll(() => page.locator('nemo-dashboard .summary').textContent()),
    /** The texts of a table's column, counted from 1. */
    column: (index: number) =>
      expect.poll(async () =>
        (await page.locator(`[part~="cell"][aria-colindex="${index}"]`).allInnerTexts()).map(
          (text) => text.trim(),
        ),
      ),
    /** Waits until the keys go to a list's rows. */
    settled: () => page.locator('[part~="viewport"]:focus').waitFor(),
    asked: () => page.locator('nemo-modal :is(:focus, :focus-within)').first().waitFor(),
  };
}

/** A program that notes its arguments, and prints the reply whose key starts them. With none it fails. */
export function standIn(replies: Record<string, unknown>) {
  const folder = folderWith({
    'tool.cjs': `#!${process.execPath}
const args = process.argv.slice(2);
require('node:fs').appendFileSync(__dirname + '/calls', JSON.stringify(args) + '\\n');
const [, reply] = Object.entries(${JSON.stringify(replies)}).find(([start]) => args.join(' ').startsWith(start)) ?? [];
if (reply === undefined) (console.error('no such thing'), process.exit(3));
console.log(typeof reply === 'string' ? reply : JSON.stringify(reply));`,
  });
  chmodSync(folder.path('tool.cjs'), 0o755);
  const calls = (): string[][] =>
    existsSync(folder.path('calls'))
      ? readFileSync(folder.path('calls'), 'utf8')
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line))
      : [];
  return {
    path: folder.path('tool.cjs'),
    calls,
    called: (verb: string) => expect.poll(() => calls().filter(([first]) => first === verb)),
  };
}
