import type { Reporter } from '../diagnostics/reporter.js';
import type { Draft } from '../expand/draft.js';
import { kebabCase } from '../values.js';
import { STATE_PROPERTY } from './detect.js';

const TWO_STATES = ['switch', 'toggle', 'checkbox'];

function hintFor(aspect: string): string {
  if (aspect === 'value')
    return 'it sends true and false: for other words, give its sink `payload-on` and `payload-off`';
  return aspect === 'color'
    ? "its colours are the theme's"
    : "bind `checked`, and write `label=\"${data.NAME ? 'On' : 'Off'}\"`";
}

/** Takes `on-value` and its kin off a control with two states, where `on` names no event. */
export function dropStateProperties({ name, fields }: Draft, reporter: Reporter): void {
  if (!TWO_STATES.includes(name)) return;
  for (const [written, { at }] of fields) {
    const aspect = STATE_PROPERTY.exec(written)?.[1];
    if (!aspect) continue;
    fields.delete(written);
    const message = `\`${name}\` has no property \`${kebabCase(written)}\`.`;
    reporter.warn('unknown-property', message, at, hintFor(aspect.toLowerCase()));
  }
}
