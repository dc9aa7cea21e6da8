import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Declarations } from '../internal/box.js';
import { resolveColor, type Color } from '../internal/color.js';
import { controlSizeStyles, type ControlSize } from '../internal/control-size.js';
import { namedIcon } from '../internal/named-icon.js';
import { NemoElement } from '../internal/nemo-element.js';
import { hasSlotted } from '../internal/slots.js';
import { styles } from './button.styles.js';

export type ButtonVariant =
  'secondary' | 'primary' | 'danger' | 'ghost' | 'warning' | 'success' | 'info';
export type ButtonType = 'button' | 'submit' | 'reset';
export type ButtonAlign = 'left' | 'center' | 'right';

const SEE_THROUGH = /^(transparent|#?[\da-f]{8})$/i;

/**
 * @summary A button. It fills its box when it has a size or `flex`.
 * @tag nemo-button
 * @configText label
 * @slot - The label, while `label` is empty.
 * @csspart button - The native button.
 * @fires click - The user pressed it. Never fires while it is disabled or busy.
 */
export class NemoButton extends NemoElement {
  static override styles = [controlSizeStyles, styles];
  static override shadowRootOptions = { ...NemoElement.shadowRootOptions, delegatesFocus: true };
  static formAssociated = true;

  /** What it says. */
  @property() label: string = '';
  /** Its weight and meaning. Keep `primary` for the one main action. */
  @property({ reflect: true, useDefault: true }) variant: ButtonVariant = 'secondary';
  /** Its height: 24, 28, 32 or 40px. Unset, it is `md`. */
  @property({ reflect: true }) size?: ControlSize;
  /** The name of an icon to draw before the label. */
  @property() icon?: string;
  /** The name for screen readers, where the label is missing or says too little. */
  @property({ attribute: 'accessible-label' }) accessibleLabel?: string;
  /** Stops it being pressed or focused. */
  @property({ type: Boolean }) disabled?: boolean;
  /** Shows a spinner and ignores presses, but keeps the focus. */
  @property({ type: Boolean, reflect: true }) busy?: boolean;
  /** Makes it as wide as its container. */
  @property({ type: Boolean, reflect: true, attribute: 'full-width' }) fullWidth?: boolean;
  /** Where the label sits in a wide button. Unset, it is centred. */
  @property({ reflect: true }) align?: ButtonAlign;
  /** Colour of the label. Unset, it is one that can be read on `background`. */
  @property({ attribute: 'text-color' }) textColor?: Color;
  /** What it does to its form. Unset, nothing. */
  @property({ reflect: true }) type?: ButtonType;
  /** The name under which a submit button adds `value` to the form's data. */
  @property() name?: string;
  /** What a submit button adds to the form's data. */
  @property() value?: string;
  /** A question that the user must agree to before a press counts. */
  @property() confirm?: string;

  #internals?: ElementInternals;
  #isConfirmed = false;

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return (this.#internals ??= this.attachInternals()).form;
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  override click(): void {
    if (this.disabled || this.busy) return;
    if (this.hasUpdated) this.surface.click();
    else super.click();
  }

  protected override get surface(): HTMLElement {
    return this.renderRoot.querySelector('button')!;
  }

  protected override affectsStyles(name: PropertyKey): boolean {
    return name === 'textColor' || super.affectsStyles(name);
  }

  protected override hostStyles(): Declarations {
    const declarations = super.hostStyles();
    // Given a height, it stretches across a column as any box does.
    if ((this.height ?? this.minHeight) != null && !this.fullWidth) declarations.width ??= 'auto';
    return declarations;
  }

  protected override surfaceStyles(): Declarations {
    const fill = !SEE_THROUGH.test(String(this.background ?? '')) && resolveColor(this.background);
    const blackOrWhite = fill ? `lch(from ${fill} calc((50 - l) * 999) 0 0)` : undefined;
    return { ...super.surfaceStyles(), color: resolveColor(this.textColor) ?? blackOrWhite };
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    // Reflected before the render, which asks the browser so that a fieldset counts too.
    if (changed.has('disabled')) this.toggleAttribute('disabled', Boolean(this.disabled));
  }

  #onClick(event: Event): void {
    if (this.busy) {
      event.stopPropagation();
    } else if (this.confirm && !this.#isConfirmed) {
      event.stopPropagation();
      void this.#ask();
    } else if (this.type === 'submit' || this.type === 'reset') {
      // Every listener gets its chance to cancel first, as with a native button.
      setTimeout(() => event.defaultPrevented || this.#actOnForm());
    }
  }

  async #ask(): Promise<void> {
    this.#isConfirmed = await (await import('./confirm.js')).confirm(this);
    if (this.#isConfirmed) this.click();
    this.#isConfirmed = false;
  }

  /** Only a native button can be a form's submitter, so one stands in for a moment. */
  #actOnForm(): void {
    const standIn = document.createElement('button');
    standIn.type = this.type ?? 'button';
    standIn.name = this.name ?? '';
    standIn.value = this.value ?? '';
    standIn.hidden = true;
    standIn.addEventListener('click', (event) => event.stopPropagation());
    this.form?.append(standIn);
    standIn.click();
    standIn.remove();
  }

  protected override render(): TemplateResult {
    const label = String(this.label ?? '');
    const iconOnly = this.icon && !label && !hasSlotted(this);
    const icon = this.busy ? nothing : namedIcon(this.icon);
    // prettier-ignore
    return html`<button
      part="button"
      class=${iconOnly ? 'icon-only' : nothing}
      aria-label=${this.accessibleLabel || (iconOnly ? this.icon : nothing)}
      aria-disabled=${this.busy ? 'true' : nothing}
      ?disabled=${this.matches(':disabled')}
      @click=${this.#onClick}
    >${icon}${label || html`<slot></slot>`}</button>`;
  }
}
