import { keycapOf, keyTopOf } from '@nemo-web/themes/rules';
import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import type { NemoInput } from '../input/input.js';
import { defineWords } from '../internal/words.js';

const word = defineWords('rule-calculator', {
  title: 'Key-top colour calculator',
  keycap: 'Keycap',
  top: 'Key top',
  pick: 'Pick: {name}',
  invalid: 'Write six hex digits, as in #3366cc.',
  approximate: 'No keycap has exactly this top. This is the nearest.',
});

type Side = 'keycap' | 'top';

function toHex(text: string): string | undefined {
  const digits = /^#?([\da-f]{6})$/i.exec(text.trim())?.[1];
  return digits && `#${digits.toLowerCase()}`;
}

/** Two fields, of which either gives the other. */
export class Calculator {
  readonly #texts: Record<Side, string> = { keycap: '#3366cc', top: keyTopOf('#3366cc') };
  #isExact = true;

  constructor(private readonly host: ReactiveControllerHost) {}

  #onInput(side: Side, event: Event): void {
    const { value } = event.target as NemoInput | HTMLInputElement;
    const hex = toHex(value);
    const keycap = hex && side === 'top' ? keycapOf(hex) : undefined;
    this.#texts[side] = value;
    this.#isExact = keycap?.isExact ?? true;
    if (keycap) this.#texts.keycap = keycap.color;
    else if (hex) this.#texts.top = keyTopOf(hex);
    this.host.requestUpdate();
  }

  #renderSide(side: Side): TemplateResult {
    const hex = toHex(this.#texts[side]);
    const onInput = (event: Event): void => this.#onInput(side, event);
    return html`<div class="color">
      <nemo-input
        .label=${word(side)}
        .value=${this.#texts[side]}
        .hint=${hex ? undefined : word('invalid')}
        @input=${onInput}
      ></nemo-input>
      <input
        type="color"
        aria-label=${word('pick', { name: word(side) })}
        .value=${hex ?? '#000000'}
        @input=${onInput}
      />
    </div>`;
  }

  render(): TemplateResult {
    return html`<nemo-collapsible part="calculator" .title=${word('title')}>
      <div class="colors">${this.#renderSide('keycap')}${this.#renderSide('top')}</div>
      <p role="status">${this.#isExact ? '' : word('approximate')}</p>
    </nemo-collapsible>`;
  }
}
