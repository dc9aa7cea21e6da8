import { property } from 'lit/decorators.js';
import type { DirectiveResult } from 'lit/directive.js';
import type { Declarations } from '../box.js';
import { emitNative } from '../events.js';
import type { NativeControl } from './form-control.js';
import { nativeAttributes, type Attributes } from './native-attributes.js';
import { ValueControl } from './value-control.js';

/** A control around a native `<input>` or `<textarea>`, in a box with the part name `field`. */
export abstract class TextControl extends ValueControl<string> {
  /** The text in it now. Setting it fires nothing. */
  @property() value: string = '';
  /** Lets the text be read and copied, but not changed. */
  @property({ type: Boolean }) readonly?: boolean;
  /** What the browser or a password manager may fill in, as on a native input. */
  @property() autocomplete?: string;

  protected override get control(): NativeControl | null {
    return this.renderRoot?.querySelector('#control');
  }

  protected override get surface(): HTMLElement {
    return this.renderRoot.querySelector('[part=field]')!;
  }

  /** The box fills a height that was asked for, but not one that a row stretched it to. */
  protected override surfaceStyles(): Declarations {
    const fills = (this.height ?? this.minHeight) != null;
    return { ...super.surfaceStyles(), 'flex-grow': fills ? '1' : undefined };
  }

  /** Goes in the native control's tag, before its value: these attributes and the shared ones. */
  protected attributesWith(own: Attributes): DirectiveResult {
    const { name, autocomplete, required, readonly, isDisabled: disabled } = this;
    return nativeAttributes({
      'aria-label': this.controlName,
      name,
      autocomplete,
      required,
      readonly,
      disabled,
      ...own,
    });
  }

  /** Selects all the text. */
  select(): void {
    this.control?.select();
  }

  /** The native `input` event then leaves the shadow root by itself. */
  protected onInput(): void {
    this.value = this.control!.value;
    this.markEdited();
  }

  protected onChange(): void {
    this.onInput();
    emitNative(this, 'change');
  }
}
