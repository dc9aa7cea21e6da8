import type { Diagnostic } from '@nemo-web/config';
import { formatPosition } from '@nemo-web/config/internal';
import { html, nothing, render, type TemplateResult } from 'lit';

export { problemStyles } from './problems.styles.js';

/** Text in which `code` is marked as it is in Markdown. */
function withCode(text: string): unknown[] {
  return text.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));
}

function describe(diagnostic: Diagnostic): TemplateResult {
  const { severity, code, message, excerpt, hint } = diagnostic;
  return html`<div class="problem ${severity}">
    <p><b>${severity === 'error' ? 'Error' : 'Warning'}</b> ${withCode(message)}</p>
    <p class="where">${formatPosition(diagnostic)} <span>${code}</span></p>
    ${excerpt ? html`<pre tabindex="0">${excerpt}</pre>` : nothing}
    ${hint ? html`<p>Hint: ${withCode(hint)}</p>` : nothing}
  </div>`;
}

const welcome = html`<p><b>Welcome to Nemo</b></p>
  <p>This config has no <code>layout</code> yet. Add one to see it here.</p>`;

const identify = (diagnostic: Diagnostic): string =>
  `${formatPosition(diagnostic)} ${diagnostic.message}`;

export function drawPlaceholder(diagnostic?: Diagnostic): HTMLElement {
  const box = document.createElement('div');
  box.className = diagnostic ? 'placeholder' : 'welcome';
  if (diagnostic) box.dataset.problem = identify(diagnostic);
  render(diagnostic ? describe(diagnostic) : welcome, box);
  return box;
}

const count = (amount: number, noun: string): string[] =>
  amount ? [`${amount} ${noun}${amount > 1 ? 's' : ''}`] : [];

/** All diagnostics in one strip: above the app if there are errors, else under it. */
export class ProblemList {
  readonly #box = document.createElement('div');
  #dismissed = '';

  constructor(private readonly frame: HTMLElement) {}

  /** An error that stands where its component would be need not be read twice. */
  #areInPlace(errors: Diagnostic[]): boolean {
    const placeholders = this.frame.querySelectorAll<HTMLElement>('.placeholder');
    const inPlace = new Set([...placeholders].map(({ dataset }) => dataset.problem));
    return errors.every((error) => inPlace.has(identify(error)));
  }

  show(diagnostics: Diagnostic[]): void {
    const signature = JSON.stringify(diagnostics.map(({ code, line }) => [code, line]));
    if (diagnostics.length === 0 || signature === this.#dismissed) return this.#box.remove();

    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const warnings = diagnostics.filter(({ severity }) => severity !== 'error');
    const dismiss = (): void => {
      this.#dismissed = signature;
      this.#box.remove();
    };
    this.#dismissed = '';
    this.#box.className = `problems ${errors.length > 0 ? 'error' : 'warning'}`;
    render(
      html`<details ?open=${!this.#areInPlace(errors)}>
          <summary>
            <b role=${errors.length > 0 ? 'alert' : 'status'}
              >${[...count(errors.length, 'error'), ...count(warnings.length, 'warning')].join(', ')}</b
            >
          </summary>
          <div class="list" tabindex="0" role="group" aria-label="Problems">
            ${[...errors, ...warnings].map(describe)}
          </div>
        </details>
        <button @click=${dismiss}>Dismiss</button>`,
      this.#box,
    );
    if (!this.#box.parentNode) this.frame.append(this.#box);
  }
}
