import { defaultSyntaxColors, type SyntaxRole } from '@nemo-web/themes/tokens';
import { css, unsafeCSS } from 'lit';
import { outlineListStyles } from '../internal/outline-list.styles.js';
import { color, fontSize, measure, radius, space } from '../internal/tokens.js';

const ROLES: SyntaxRole[] = ['property', 'string', 'number', 'keyword', 'punctuation', 'comment'];

const roleRules = ROLES.map(
  (role) => `.${role}{color:var(--nemo-syntax-${role},light-dark(${defaultSyntaxColors[role]}))}`,
);

export const styles = css`
  ${outlineListStyles}
  ${unsafeCSS(roleRules.join(''))}
  :host {
    --_row: ${space(6)};
  }
  .viewport {
    direction: ltr;
    font-family: ${measure('font-family-mono')};
    font-size: ${fontSize(13)};
    --nemo-icon-size: 14px;
  }
  .row {
    width: max-content;
    min-width: 100%;
  }
  .row .chevron {
    rotate: none;
  }
  .row[aria-expanded='true'] .chevron {
    rotate: 90deg;
  }
  .code {
    white-space: pre;
  }
  .copy {
    display: flex;
    margin-left: ${space(1)};
    padding: ${space(1)};
    color: ${color('muted-foreground')};
    cursor: pointer;
    visibility: hidden;
  }
  .row:hover .copy,
  .viewport:focus .current .copy {
    visibility: visible;
  }
  .outcome {
    position: absolute;
    inset: auto ${space(4)} 0 auto;
    border-radius: ${radius()};
    background: ${color('raised')};
    font-size: ${fontSize(12)};
  }
  .outcome:not(:empty) {
    padding: ${space(0.5)} ${space(2)};
  }
`;
