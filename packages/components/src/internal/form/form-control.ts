import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { ControlSize } from '../control-size.js';
import { NemoElement } from '../nemo-element.js';
import { labelText, mayHaveLabel } from './outside-labels.js';

/** Why a control's value is not acceptable, in the form that `setValidity` takes. */
export interface Problem {
  flags: ValidityStateFlags;
  message: string;
}

export type NativeControl = HTMLInputElement | HTMLTextAreaElement;

/** The problem that the browser finds with a native control, if any. */
export function problemOf(control: NativeControl | null): Problem | undefined {
  if (!control?.validationMessage) return undefined;
  return { flags: control.validity, message: control.validationMessage };
}

/**
 * The base of every control: it takes part in forms as a native one does. Validity is always
 * current, but a problem shows only once the user has edited and left the control, or submitted.
 */
export abstract class FormControl extends NemoElement {
  static override shadowRootOptions = { ...NemoElement.shadowRootOptions, delegatesFocus: true };
  static formAssociated = true;

  /** The name under which its form submits the value. */
  @property({ reflect: true }) name?: string;
  /** The visible label. */
  @property() label?: string;
  /** The name for screen readers, where there is no visible label. */
  @property({ attribute: 'accessible-label' }) accessibleLabel?: string;
  /** Help that shows under the control. */
  @property() hint?: string;
  /** A problem to show at once, such as a server's refusal. It makes the control invalid. */
  @property() error?: string;
  /** Stops its form from being submitted without a value. */
  @property({ type: Boolean }) required?: boolean;
  /** Stops it being changed, focused or submitted. */
  @property({ type: Boolean }) disabled?: boolean;
  /** Its height: 24, 28, 32 or 40px. Unset, it is `md`. */
  @property({ reflect: true }) size?: ControlSize;

  @state() private showsProblem?: boolean;
  #attached?: ElementInternals;
  #customMessage = '';
  #isEdited = false;

  constructor() {
    super();
    this.addEventListener('invalid', () => (this.showsProblem = true));
    // An outside label may have come or changed since the last render.
    this.addEventListener('focusin', () => this.requestUpdate());
    this.addEventListener('focusout', () => (this.showsProblem ||= this.#isEdited));
  }

  /** The node that takes the focus. */
  protected abstract get control(): HTMLElement | null;

  /** What the form submits; `null` for nothing. */
  protected abstract get formValue(): string | null;

  /** Goes back to the default value. */
  protected abstract resetValue(): void;

  /** Takes back a `formValue` that the browser kept, after Back or for autofill. */
  protected abstract restoreValue(value: string): void;

  /** The node that tells screen readers of a problem. */
  protected get described(): Element | null {
    return this.control;
  }

  /** Runs after each render. By default it asks the native `control`. */
  protected findProblem(): Problem | undefined {
    return problemOf(this.control as NativeControl | null);
  }

  /** Whether it is disabled, by itself or by a fieldset. */
  protected get isDisabled(): boolean {
    return this.matches(':disabled');
  }

  /** Call when the user changes the value. */
  protected markEdited(): void {
    this.#isEdited = true;
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  get validity(): ValidityState {
    return this.#current.validity;
  }

  get validationMessage(): string {
    return this.#current.validationMessage;
  }

  get willValidate(): boolean {
    return this.#current.willValidate;
  }

  checkValidity(): boolean {
    return this.#current.checkValidity();
  }

  reportValidity(): boolean {
    return this.#current.reportValidity();
  }

  /** Makes it invalid with this message, until called with an empty one. */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.requestUpdate();
    this.#flush();
  }

  override focus(options?: FocusOptions): void {
    this.#flush();
    this.control?.focus(options);
  }

  /** @internal */
  formAssociatedCallback(): void {
    if (this.hasUpdated) this.requestUpdate();
    this.#internals.setFormValue(this.formValue);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#isEdited = this.showsProblem = false;
    this.resetValue();
    this.requestUpdate();
    this.#flush();
  }

  /** @internal */
  formStateRestoreCallback(value: unknown): void {
    if (typeof value === 'string') this.restoreValue(value);
  }

  override requestUpdate(...change: Parameters<NemoElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // A form that is read straight after a property is set must see the new value.
    if (this.hasUpdated) this.#attached?.setFormValue(this.formValue);
  }

  /** Attached on first need: a valid control outside any form never pays for it. */
  get #internals(): ElementInternals {
    return (this.#attached ??= this.attachInternals());
  }

  get #current(): ElementInternals {
    this.#flush();
    return this.#internals;
  }

  #flush(): void {
    if (this.isConnected && this.renderRoot) this.performUpdate();
  }

  protected override update(changed: PropertyValues): void {
    // Reflected before the render, which reads `isDisabled`.
    if (changed.has('disabled')) this.toggleAttribute('disabled', Boolean(this.disabled));
    super.update(changed);
    this.syncForm();
  }

  /** Tells the form the value and validity, and shows any problem. Runs after each render. */
  protected syncForm(): void {
    const custom = this.error || this.#customMessage;
    const problem = custom ? { flags: { customError: true }, message: custom } : this.findProblem();
    if (!problem && !this.#attached && !this.hint) return;

    const { control, described } = this;
    const internals = this.#internals;
    internals.setFormValue(this.formValue);
    internals.setValidity(problem?.flags ?? {}, problem?.message, control ?? undefined);

    const shown = (this.showsProblem || this.error) && !this.isDisabled && problem?.message;
    internals.states[shown ? 'add' : 'delete']('user-invalid');
    const message = this.renderRoot.querySelector('#message');
    if (message) message.textContent = shown || this.hint || '';
    if (described) described.ariaInvalid = shown ? 'true' : null;
  }

  /** For `aria-label`. Ids do not cross shadow roots, so an outside name is copied in as text. */
  protected get controlName(): string | undefined {
    if (this.accessibleLabel || this.label) return this.accessibleLabel || this.label;
    if (this.ariaLabel || !mayHaveLabel(this)) return this.ariaLabel ?? undefined;
    return labelText(this.labels);
  }

  /** The label above a field. A click goes to the native control with the id `control`, or to `onClick`. */
  protected renderLabel(onClick?: () => void): TemplateResult | typeof nothing {
    if (!this.label) return nothing;
    const kind = this.required ? 'required' : nothing;
    return html`<label part="label" for="control" class=${kind} @click=${onClick}
      >${this.label}</label
    >`;
  }

  /** The hint, or the problem in its place. Point the control's `aria-describedby` at `message`. */
  protected renderMessage(): TemplateResult | typeof nothing {
    const isNeeded = this.hint || this.error || this.showsProblem;
    return isNeeded ? html`<div id="message" part="message" aria-live="polite"></div>` : nothing;
  }
}
