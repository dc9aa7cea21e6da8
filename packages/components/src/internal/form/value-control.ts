import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { emitNative } from '../events.js';
import { FormControl } from './form-control.js';

/** A control with a `value`. Each subclass declares that property, with its own type. */
export abstract class ValueControl<Value> extends FormControl {
  abstract value: Value;

  /** The value to start with and reset to. Unset, the `value` attribute or the first value. */
  @property({ attribute: 'default-value' }) defaultValue?: string;

  #firstValue!: Value;

  protected override get formValue(): string | null {
    return String(this.value ?? '');
  }

  protected override resetValue(): void {
    const text = this.defaultValue ?? this.getAttribute('value');
    if (text != null) this.restoreValue(text);
    else if (this.hasUpdated) this.value = this.#firstValue;
  }

  protected override restoreValue(text: string): void {
    this.value = text as Value;
  }

  /** Takes a value that the user chose in one step, and says so. */
  protected commit(value: Value): void {
    if (value === this.value) return;
    this.value = value;
    this.markEdited();
    emitNative(this, 'input');
    emitNative(this, 'change');
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!this.hasUpdated) this.#firstValue = this.value;
    if (!changed.has('defaultValue')) return;
    // A new default shows unless the value has moved away from the old one.
    const isUntouched = String(this.value ?? '') === String(changed.get('defaultValue') ?? '');
    if (isUntouched) this.restoreValue(this.defaultValue ?? '');
  }
}
