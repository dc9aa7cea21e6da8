import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { refusalsInSmallHeap } from '../scripts/support/inputs/refusals.js';
import { repository } from '../scripts/support/run.js';

const cellsOf = (line: string) => line.split('|').map((cell) => cell.trim());
const documented = new Map(
  readFileSync(join(repository, 'docs/limits.md'), 'utf8')
    .split('\n')
    .map(cellsOf)
    .map(([, , name, value]) => [name, value]),
);

it("refuses input past each limit in a 512 MB heap, and names the manual's figure", async () => {
  const refusals = await refusalsInSmallHeap();
  expect(refusals.length).toBeGreaterThan(50);
  for (const { row, figure, input, message } of refusals) {
    expect.soft(message.replaceAll(',', ''), input).toContain(figure.replaceAll(',', ''));
    expect.soft(documented.get(row), row).toContain(figure);
  }
}, 180_000);
