import { defaultSyntaxColors, type SyntaxRole } from '@nemo-web/themes/tokens';
import { css, unsafeCSS } from 'lit';
import { syntaxColor } from '../internal/syntax-color.js';
import { color, fontSize, measure, radius, space } from '../internal/tokens.js';

const syntaxRules = (Object.keys(defaultSyntaxColors) as SyntaxRole[]).map(
  (role) => `.${role}{color:${syntaxColor(role)}}`,
);

export const styles = css`
  ${unsafeCSS(syntaxRules.join(''))}
  :host {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) auto;
    border: 1px solid ${color('border')};
    border-radius: ${radius(8)};
    background-color: var(--nemo-code-background, ${color('surface')});
    color: var(--nemo-code-color, ${color('foreground')});
  }
  [part='title'] {
    grid-area: 1 / 1 / 2 / 3;
    padding-block: ${space(2.5)};
    padding-inline: ${space(3)} ${space(10)};
    border-bottom: 1px solid ${color('border')};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  pre {
    grid-area: 2 / 1;
    margin: 0;
    padding: ${space(2.5)} ${space(3)};
    overflow: auto;
    border-radius: inherit;
    font: ${fontSize(13)} / ${fontSize(20)} ${measure('font-family-mono')};
    tab-size: 2;
    scrollbar-width: thin;
  }
  pre:focus-visible {
    outline-offset: -2px;
  }
  code {
    font: inherit;
  }
  :host([wrap]) pre {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  [part='copy'] {
    grid-area: 2 / 2;
    margin: ${space(2)};
    margin-inline-start: 0;
  }
  [part='title'] ~ [part='copy'] {
    grid-row: 1;
    align-self: center;
    margin-block: 0;
  }
  [part='title'] ~ pre {
    grid-column: 1 / 3;
  }
  .line {
    display: block;
    min-height: 1lh;
    padding-left: calc(var(--_digits) * 1ch + ${space(4)});
    counter-increment: line;
  }
  .line::before {
    content: counter(line) / '';
    float: left;
    width: calc(var(--_digits) * 1ch);
    margin-left: calc(var(--_digits) * -1ch - ${space(4)});
    color: ${color('muted-foreground')};
    text-align: right;
  }
  .visually-hidden {
    grid-area: 2 / 1;
    position: static;
  }
`;
