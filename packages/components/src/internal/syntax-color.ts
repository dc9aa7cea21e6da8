import { defaultSyntaxColors, type SyntaxRole } from '@nemo-web/themes/tokens';
import { unsafeCSS, type CSSResult } from 'lit';

/** The colour of a kind of token in code, for use in `css`, with its default built in. */
export function syntaxColor(role: SyntaxRole): CSSResult {
  return unsafeCSS(`var(--nemo-syntax-${role},light-dark(${defaultSyntaxColors[role]}))`);
}
