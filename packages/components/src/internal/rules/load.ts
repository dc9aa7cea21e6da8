import { emit } from '../events.js';
import { Coloring } from './coloring.js';
import { describeProblem, readRules } from './read.js';
import type { Rules } from './rules.js';

/** Reads the host's rules, reports their faults and redraws it. */
export async function load(rules: Rules): Promise<void> {
  const { host, source } = rules;
  // Off the page there is no app to fetch through or report to. It is asked again on its return.
  if (!host.isConnected && source) {
    rules.source = undefined;
    return;
  }
  const { theme, diagnostics = [] } = source ? await readRules(host, source) : {};
  if (source !== rules.source) return;
  for (const diagnostic of diagnostics) {
    const init = { bubbles: true, composed: true, cancelable: true };
    if (emit(host, 'nemo-problem', diagnostic, init)) console.warn(describeProblem(diagnostic));
  }
  rules.coloring = theme && new Coloring(theme);
  host.requestUpdate('rules', NaN);
}
