import { css } from 'lit';
import { color, fontSize, measure, radius, space } from '../internal/tokens.js';
import { themedStyles } from './themed.styles.js';

export const styles = css`
  ${themedStyles}
  @layer defaults {
    :host {
      overflow-wrap: anywhere;
    }
    :is(p, ul, ol, blockquote, nemo-code, .scroller) {
      margin: 0 0 ${space(3)};
    }
    :is(h1, h2, h3, h4, h5, h6) {
      margin: ${space(5)} 0 ${space(2)};
      font-size: inherit;
      font-weight: 600;
      line-height: 1.3;
    }
    h1 {
      font-size: ${fontSize(22)};
    }
    h2 {
      font-size: ${fontSize(18)};
    }
    h3 {
      font-size: ${fontSize(16)};
    }
    :is(h5, h6, blockquote, th, del),
    ::marker {
      color: ${color('muted-foreground')};
    }
    :is(:host, blockquote, li) > :first-child {
      margin-top: 0;
    }
    :is(:host, blockquote, li) > :last-child {
      margin-bottom: 0;
    }
    :is(ul, ol) {
      padding-inline-start: ${space(6)};
    }
    li + li,
    li > :is(ul, ol):is(:first-child, :last-child) {
      margin-top: ${space(1)};
    }
    .task {
      list-style: none;
    }
    .mark {
      display: inline-flex;
      width: ${space(6)};
      margin-inline-start: ${space(-6)};
      color: ${color('muted-foreground')};
      vertical-align: -3px;
    }
    .mark.done {
      color: ${color('primary')};
    }
    strong {
      font-weight: 600;
    }
    a {
      color: ${color('primary')};
      text-underline-offset: 2px;
    }
    code {
      padding: 1px ${space(1)};
      border-radius: ${radius(4)};
      background: ${color('raised')};
      font-family: ${measure('font-family-mono')};
      font-size: 0.9em;
    }
    blockquote {
      padding-inline-start: ${space(3)};
      border-inline-start: 2px solid ${color('border-strong')};
    }
    hr {
      margin: ${space(4)} 0;
      border: 0;
      border-top: 1px solid ${color('border')};
    }
    img {
      max-width: 100%;
      border-radius: ${radius()};
    }
    .plain {
      white-space: pre-wrap;
    }
    .scroller {
      overflow-x: auto;
    }
    table {
      min-width: 100%;
      border-collapse: collapse;
      font-variant-numeric: tabular-nums;
      overflow-wrap: normal;
    }
    :is(th, td) {
      padding: ${space(2)} ${space(3)};
      border-bottom: 1px solid ${color('border')};
      text-align: start;
    }
    th {
      font-size: ${fontSize(12)};
      font-weight: 500;
    }
    .center {
      text-align: center;
    }
    .right {
      text-align: end;
    }
  }
`;
