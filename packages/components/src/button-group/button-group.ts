import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { NemoButton } from '../button/button.js';
import { emit } from '../internal/events.js';
import { toChoices, type ChoiceInit } from '../internal/form/choices.js';
import { NemoElement } from '../internal/nemo-element.js';
import { styles } from './button-group.styles.js';

/**
 * @summary A row of buttons that belong together.
 * @tag nemo-button-group
 * @configEvent change nemo-select
 * @slot - Buttons, toggles and dropdown buttons, after those of `items`.
 * @fires nemo-select - The user pressed a button. `detail.value` is its value, or else its label.
 */
export class NemoButtonGroup extends NemoElement {
  static override styles = styles;

  /** The buttons: labels, or objects with `label`, `value`, `icon`, `variant` and `disabled`. */
  @property() items?: ChoiceInit[];
  /** Joins the buttons into one piece. */
  @property({ type: Boolean, reflect: true }) attached?: boolean;
  /** The name of the group for screen readers. */
  @property({ attribute: 'accessible-label' }) accessibleLabel?: string;

  #onClick(event: Event): void {
    const isButton = (node: EventTarget): node is NemoButton =>
      (node as Element).localName === 'nemo-button';
    const button = event.composedPath().find(isButton);
    if (!button) return;
    emit(this, 'nemo-select', {
      value: button.value ?? (button.label || button.textContent.trim()),
    });
  }

  protected override render(): TemplateResult {
    const buttons = toChoices<NemoButton>(this.items).map(
      (item) =>
        html`<nemo-button
          .label=${item.label}
          .value=${item.value}
          .icon=${item.icon}
          .variant=${item.variant ?? 'secondary'}
          .disabled=${item.disabled}
        ></nemo-button>`,
    );
    return html`<div
      role="group"
      aria-label=${this.accessibleLabel ?? nothing}
      @click=${this.#onClick}
    >
      ${buttons}<slot></slot>
    </div>`;
  }
}
