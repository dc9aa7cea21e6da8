import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { emit, isComposing } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { NemoElement } from '../internal/nemo-element.js';
import { ChildrenController } from '../internal/children.js';
import { statusGlyphs } from '../internal/status-icons.js';
import { defineWords } from '../internal/words.js';
import { controlsOf, resetControl, valuesOf, type Control, type FormValues } from './controls.js';
import { styles } from './form.styles.js';
import { readReply } from './reply.js';
import { send } from './send.js';

export type FormMethod = 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'GET';
export type FormEncoding = 'json' | 'form' | 'multipart';

/** The detail of `nemo-submit`. */
export interface SubmitDetail {
  value: FormValues;
  /** Sends the values in the form's place. An error's `body` is read as the server's reply. */
  respondWith(reply: Promise<unknown>): void;
}

const word = defineWords('form', {
  submit: 'Submit',
  sent: 'Sent',
  checkFields: 'Check the marked fields.',
});

/**
 * @summary Sends the values of the controls in it, and shows what the server says of them.
 * @tag nemo-form
 * @slot - The controls, at any depth. Each needs a `name`.
 * @slot actions - More buttons, after the submit button.
 * @csspart title - The heading.
 * @csspart error - The message of a failure.
 * @csspart footer - The row of buttons.
 * @csspart submit - The submit button.
 * @csspart success - The message of a success.
 * @fires nemo-submit - The values, in `detail.value`, are valid. Cancel it to send nothing, or call `detail.respondWith(promise)` to send them yourself.
 * @fires nemo-success - The server accepted them. `detail.value` is its reply.
 * @fires nemo-failure - They were refused or did not arrive. `detail.value` is the message.
 */
export class NemoForm extends NemoElement {
  static override styles = styles;

  /** The heading. With one, the form is a card. */
  @property() override title: string = '';
  /** The URL to send to. Unset, the form only fires `nemo-submit`. */
  @property() action?: string;
  /** The HTTP method. `GET` puts the values in the query. */
  @property() method: FormMethod = 'POST';
  /** The body: JSON, URL-encoded form data, or multipart form data. */
  @property() encoding: FormEncoding = 'json';
  /** What the submit button says. */
  @property({ attribute: 'submit-label' }) submitLabel?: string;
  /** What shows after a success, if the reply has no `message`. */
  @property({ attribute: 'success-message' }) successMessage?: string;
  /** Leaves the values in place after a success, as a page of settings should. */
  @property({ type: Boolean, attribute: 'keep-values' }) keepValues?: boolean;
  /** Stops it being submitted. Its controls can still be filled in. */
  @property({ type: Boolean }) disabled?: boolean;

  @state() private isSending = false;
  @state() private failure?: string;
  @state() private success?: string;
  /** The controls that show an error of the server's. */
  readonly #refused = new Set<Control>();

  constructor() {
    super();
    new ChildrenController(this, { subtree: true });
    this.addEventListener('keydown', this.#onKeyDown);
    this.addEventListener('click', this.#onClick);
    this.addEventListener('input', this.#onEdit);
    this.addEventListener('change', this.#onEdit);
  }

  /** The values by name: numbers as numbers, and checkboxes as booleans. */
  get values(): FormValues {
    return valuesOf(controlsOf(this));
  }

  /** Checks the values and sends them, unless it is already sending. It never rejects. */
  async submit(): Promise<void> {
    if (this.isSending || this.disabled) return;
    this.#clearOutcome();
    const [invalid] = controlsOf(this).filter((control) => !control.checkValidity());
    if (invalid instanceof NemoElement) return invalid.focus();
    if (invalid) return void (invalid as HTMLInputElement).reportValidity();

    const { values } = this;
    const reply = this.#start(values);
    if (!reply) return;
    this.isSending = true;
    try {
      this.#succeed(await reply, values);
    } catch (error) {
      this.#fail(error);
    } finally {
      this.isSending = false;
    }
  }

  /** Puts every control back to its default. */
  reset(): void {
    this.#clearOutcome();
    controlsOf(this).forEach(resetControl);
  }

  #start(value: FormValues): Promise<unknown> | undefined {
    let reply: Promise<unknown> | undefined;
    const detail: SubmitDetail = { value, respondWith: (promise) => (reply = promise) };
    const isWanted = emit(this, 'nemo-submit', detail, { cancelable: true });
    if (reply || !isWanted || !this.action || this.action === '#') return reply;
    return send(this, this.action, value);
  }

  #succeed(reply: unknown, sent: FormValues): void {
    // What was typed while the request was under way has not been sent.
    if (!this.keepValues && JSON.stringify(this.values) === JSON.stringify(sent)) this.reset();
    // A contact form's reply may be the record it made, whose `message` is the user's own.
    const { message } = readReply(reply);
    const isEcho = Object.values(sent).includes(message);
    this.success = (!isEcho && message) || this.successMessage || word('sent');
    emit(this, 'nemo-success', { value: reply });
  }

  #fail(error: unknown): void {
    const { message, fields } = readReply((error as { body?: unknown } | undefined)?.body);
    for (const control of controlsOf(this)) {
      if (!fields.has(control.name) || !(control instanceof NemoElement)) continue;
      control.error = fields.get(control.name);
      fields.delete(control.name);
      this.#refused.add(control);
    }
    const [first] = this.#refused;
    const cause = error instanceof Error ? error.message : String(error);
    const unplaced = [...fields].map(([name, text]) => (name ? `${name}: ${text}` : text));
    this.failure = [message ?? (first ? word('checkFields') : cause), ...unplaced].join(' ');
    first?.focus();
    emit(this, 'nemo-failure', { value: this.failure });
  }

  #clearOutcome(): void {
    this.failure = this.success = undefined;
    for (const control of this.#refused) control.error = undefined;
    this.#refused.clear();
  }

  #onEdit({ target }: Event): void {
    this.success = undefined;
    if (this.#refused.delete(target as Control)) (target as Control).error = undefined;
  }

  /** The controls are in no native form, so this does what Enter would do in one. */
  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event)) return;
    const isInField = event.composedPath()[0] instanceof HTMLInputElement;
    const isAsked = isInField || event.ctrlKey || event.metaKey;
    if (isAsked && controlsOf(this).includes(event.target as Control)) void this.submit();
  }

  #onClick(event: Event): void {
    const type = (event.target as Element).closest('nemo-button, button')?.getAttribute('type');
    if (type === 'submit') void this.submit();
    else if (type === 'reset') this.reset();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has('title')) return;
    this.toggleAttribute('data-titled', Boolean(this.title));
    this.role = this.title ? 'form' : null;
    this.ariaLabel = this.title || null;
  }

  #renderSubmit(): TemplateResult | typeof nothing {
    const buttons = [...this.querySelectorAll<HTMLButtonElement>('nemo-button, button[type]')];
    if (buttons.some(({ type }) => type === 'submit')) return nothing;
    return html`<nemo-button
      part="submit"
      variant="primary"
      .label=${this.submitLabel || word('submit')}
      .busy=${this.isSending}
      .disabled=${this.disabled}
      @click=${this.submit}
    ></nemo-button>`;
  }

  protected override render(): TemplateResult {
    const { title, failure, success } = this;
    const alert = html`<nemo-alert part="error" variant="error" .message=${failure}></nemo-alert>`;
    return html`${title ? html`<h2 part="title">${title}</h2>` : nothing}
      <slot></slot>
      ${failure ? alert : nothing}
      <div part="footer">
        ${this.#renderSubmit()}
        <slot name="actions"></slot>
        <span part="success" role="status"
          >${success && [glyph(statusGlyphs.success), success]}</span
        >
      </div>`;
  }
}
