import { html, type TemplateResult } from 'lit';

/** A diagnostic's words, with what it quotes in backticks set as code. */
export function problemText({ message, hint }: { message: string; hint?: string }): TemplateResult {
  const pieces = (hint ? `${message} Hint: ${hint}` : message).split('`');
  return html`${pieces.map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece))}`;
}
