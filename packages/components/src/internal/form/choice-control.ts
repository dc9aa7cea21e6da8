import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { NemoOption } from '../../option/option.js';
import { isHidden } from '../composite.js';
import { namedIcon } from '../named-icon.js';
import { ChildrenController } from '../children.js';
import { toChoices, type Choice, type ChoiceInit } from './choices.js';
import type { Problem } from './form-control.js';
import { missing } from './missing.js';
import { ValueControl } from './value-control.js';

/** A control whose value is one of a list, given as `options`, as children or as both. */
export abstract class ChoiceControl extends ValueControl<string | undefined> {
  /** The chosen option's value. It is kept while no option has it, as one may yet arrive. */
  @property() value: string | undefined;
  /** The choices: values, or objects with `value`, `label`, `icon` and `disabled`. */
  @property() options?: ChoiceInit[];

  protected choices: Choice[] = [];
  #listed: Choice[] = [];

  constructor() {
    super();
    new ChildrenController(this, { subtree: true, characterData: true });
  }

  /** The option that has the value, if any does. */
  protected get chosen(): Choice | undefined {
    return this.choices.find((choice) => this.isChosen(choice));
  }

  protected isChosen(choice: Choice): boolean {
    return this.value != null && choice.value === String(this.value);
  }

  protected override get formValue(): string | null {
    return this.chosen?.value ?? null;
  }

  /** As in a native select, an option with an empty value does not satisfy `required`. */
  protected override findProblem(): Problem | undefined {
    return this.required && !this.formValue ? missing('choose') : undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('options')) this.#listed = toChoices(this.options);
    const children = [...this.querySelectorAll<NemoOption>(':scope > nemo-option')];
    const written = children
      .filter((option) => !isHidden(option))
      .map(({ value, label, icon, disabled, textContent }) => {
        return { value, label: label || textContent.trim() || undefined, icon, disabled };
      });
    this.choices = [...this.#listed, ...toChoices(written)];
  }

  /** An option's icon and label. */
  protected renderChoice({ icon, label }: Choice): TemplateResult {
    return html`${namedIcon(icon)}<span class="text">${label}</span>`;
  }
}
