import '@nemo-web/components/icon';
import type { NemoTabs } from '@nemo-web/components/tabs';
import type { Diagnostic } from '@nemo-web/config';
import { html, render, type TemplateResult } from 'lit';
import { Assistance } from '../editing/assistance.js';
import { byId } from '../shell/dom.js';
import { problemText } from '../shell/problem-text.js';

const MOST_LISTED = 50;
const isInScript = ({ file }: Diagnostic): boolean => Boolean(file?.endsWith('.rhai'));

/** Marks each problem in its editor, and lists them all under it. */
export class Problems {
  readonly #config = new Assistance(byId('config'));
  readonly #script = new Assistance(byId('script'));
  #shown?: string;

  /** Marks move with the text as it is edited, so the same problems are not drawn again. */
  show(diagnostics: Diagnostic[]): void {
    const key = JSON.stringify(diagnostics);
    if (key === this.#shown) return;
    this.#shown = key;
    this.#config.show(diagnostics.filter((each) => !isInScript(each)));
    this.#script.show(diagnostics.filter(isInScript));
    const { length } = diagnostics;
    render(
      html`<p role="status">${length || 'No'} ${length === 1 ? 'problem' : 'problems'}</p>
        ${diagnostics.slice(0, MOST_LISTED).map((each) => this.#renderProblem(each))}`,
      byId('problems'),
    );
  }

  /** Call it when the text is replaced, which takes the marks away. */
  forget(): void {
    this.#shown = undefined;
  }

  #renderProblem(problem: Diagnostic): TemplateResult {
    const { severity, line } = problem;
    const [icon, color] =
      severity === 'error' ? ['circle-x', 'danger'] : ['triangle-alert', 'warning'];
    return html`<button @click=${() => this.#goTo(problem)}>
      <nemo-icon name=${icon} color="theme.${color}" label=${severity}></nemo-icon>
      <span>${problemText(problem)}</span>
      <small>${line ? `${isInScript(problem) ? 'Script, line' : 'Line'} ${line}` : ''}</small>
    </button>`;
  }

  async #goTo(problem: Diagnostic): Promise<void> {
    const files = byId<NemoTabs>('files');
    files.activeTab = isInScript(problem) ? 1 : 0;
    await files.updateComplete;
    await (isInScript(problem) ? this.#script : this.#config).goTo(problem);
  }
}
