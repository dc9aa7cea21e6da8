import 'axe-core/axe.min.js';
import type Axe from 'axe-core';
import { expect } from 'chai';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Fails with each WCAG 2.2 AA violation that axe finds in an element. */
export async function expectAccessible(element: Element): Promise<void> {
  const { axe } = window as unknown as { axe: typeof Axe };
  const { violations } = await axe.run(element, {
    runOnly: WCAG_22_AA,
    resultTypes: ['violations'],
  });
  const problems = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target.flat().join(' > ')}: ${node.failureSummary}`),
  );
  expect(problems.length, `\n${problems.join('\n')}\n`).to.equal(0);
}
