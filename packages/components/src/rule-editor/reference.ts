import { html, type TemplateResult } from 'lit';
import { defineWords } from '../internal/words.js';

const word = defineWords('rule-reference', {
  title: 'Matcher syntax',
  numbers: 'Numbers',
  flags: 'Flags',
  text: 'Text',
  fields: 'Any field',
  logic: 'Logic',
  colors: 'Colours',
  order:
    'Every rule that matches counts, and the later one wins. A rule with no matcher is for everything.',
});

const EXAMPLES = [
  ['numbers', 'width > 1', 'height >= 2', 'x < 4', 'y <= 1', 'rotation != 0', 'width == 1'],
  ['flags', 'decal', 'ghost', 'stepped', 'nub'],
  ['text', "label == 'Tab'", "label contains 'Lock'", String.raw`label[0] matches '^F\\d+$'`],
  ['fields', 'temperature < -5', "pod.phase != 'Running'", '`CPU load` > 2'],
  ['logic', 'a and b', 'a or b', 'not (a or b)'],
  ['colors', 'color', 'defaultTextColor', 'textColors', '#3366cc', 'theme.danger'],
] as const;

export function renderReference(): TemplateResult {
  return html`<nemo-collapsible part="reference" .title=${word('title')}>
    <dl>
      ${EXAMPLES.map(
        ([topic, ...examples]) =>
          html`<dt>${word(topic)}</dt>
            <dd>${examples.map((example) => html`<code dir="ltr">${example}</code>`)}</dd>`,
      )}
    </dl>
    <p>${word('order')}</p>
  </nemo-collapsible>`;
}
