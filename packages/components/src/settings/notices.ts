import type { LayerName, Settings } from '@nemo-web/settings';
import { html, nothing, type TemplateResult } from 'lit';
import { describeProblem } from './json-view.js';
import { word } from './words.js';

const notice = (variant: string, message: string, actions: unknown = nothing): TemplateResult =>
  html`<div part="notice">
    <nemo-alert .variant=${variant} .message=${message}></nemo-alert>${actions}
  </div>`;

/** What is wrong with a layer. `showJson` is absent where the text cannot be turned to. */
export function renderNotices(
  model: Settings,
  layer: LayerName,
  showJson?: () => void,
): TemplateResult[] {
  const file = model.layers[layer];
  if (!file) return [];
  const { trouble, text } = file;
  const notices = trouble
    ? [notice('warning', word(trouble.kind, { detail: trouble.detail ?? '' }))]
    : [];
  const problem = model.contentOf(layer).problems.find(({ kind }) => kind !== 'unknown');
  if (!problem) return notices;

  const isUnreadable = problem.kind === 'unreadable';
  const values = { layer: word(layer), problem: describeProblem(problem) };
  const afresh = html`<nemo-button
    .label=${word('startAfresh')}
    .confirm=${word('confirmAfresh')}
    @click=${() => model.change(layer, { text: '', base: text }).catch(reportError)}
  ></nemo-button>`;
  const actions = [
    showJson
      ? html`<nemo-button .label=${word('showJson')} @click=${showJson}></nemo-button>`
      : nothing,
    isUnreadable && layer === 'user' ? afresh : nothing,
  ];
  return [
    ...notices,
    notice(
      isUnreadable ? 'error' : 'warning',
      word(isUnreadable ? 'unreadable' : 'ignored', values),
      actions,
    ),
  ];
}
