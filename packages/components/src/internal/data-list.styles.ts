import { css } from 'lit';
import { dataCardStyles } from './data-card.styles.js';
import { color, fontSize, radius, space, tint } from './tokens.js';

/** What `DataList` draws. The element sets `--_row` and perhaps `--_head` to their heights. */
export const dataListStyles = css`
  ${dataCardStyles}
  :host([data-card]) [part~='header'] {
    border-bottom: 1px solid ${color('border')};
  }
  .count {
    color: ${color('muted-foreground')};
    font-variant-numeric: tabular-nums;
  }
  [part~='filter'] {
    display: flex;
    flex: 1 1 auto;
    width: ${space(28)};
    align-items: center;
    gap: ${space(1.5)};
    max-width: ${space(50)};
    height: ${space(7)};
    padding-inline: ${space(3)};
    border: 1px solid ${color('border')};
    border-radius: ${radius()};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(13)};
    --nemo-icon-size: 14px;
  }
  [part~='filter']:focus-within {
    outline: 2px solid ${color('focus')};
    outline-offset: -1px;
  }
  input {
    flex: 1;
    width: 0;
    height: 100%;
    padding: 0;
    border: 0;
    background: none;
    color: ${color('foreground')};
    font: inherit;
  }
  input:focus-visible,
  .viewport[aria-activedescendant] {
    outline: 0;
  }
  input::placeholder {
    color: ${color('muted-foreground')};
  }
  kbd {
    padding: 0 ${space(1)};
    border: 1px solid ${color('border')};
    border-radius: ${radius(4)};
    font: inherit;
    font-size: ${fontSize(11)};
  }
  .problem {
    padding: ${space(1)} ${space(4)};
    background: ${tint('danger-fill', 10)};
    color: ${color('danger')};
    font-size: ${fontSize(12)};
  }
  /* As tall as its rows up to a default, and then as tall as the host is made. */
  .body {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    height: min(var(--_fit, 298px), 298px);
    contain: strict;
    contain-intrinsic-width: 360px;
  }
  .body.empty {
    --_fit: 144px;
  }
  .viewport,
  .body > [part~='placeholder'] {
    position: absolute;
    inset: 0;
  }
  .body > [part~='placeholder'] {
    top: var(--_head, 0px);
    padding-block: ${space(3)};
  }
  .viewport {
    overflow: auto;
    overflow-anchor: none;
    outline-offset: -2px;
    scrollbar-width: thin;
    will-change: scroll-position;
  }
  .gauge {
    position: absolute;
    width: 1px;
    height: var(--_row);
    visibility: hidden;
  }
  .rows {
    position: relative;
    overflow-y: clip;
  }
  .rows > * {
    position: absolute;
    inset-inline: 0;
    height: var(--_row);
  }
  .viewport:focus-visible .current {
    outline: 2px solid ${color('focus')};
    outline-offset: -2px;
  }
  .text {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .chevron {
    display: flex;
    flex: none;
    color: ${color('muted-foreground')};
  }
  .chevron:dir(rtl) {
    rotate: 180deg;
  }
  [aria-expanded='true'] .chevron {
    rotate: 90deg;
  }
  mark {
    border-radius: 2px;
    background: ${color('warning-fill')};
    color: ${color('warning-foreground')};
  }
  @media (forced-colors: active) {
    [aria-selected='true'] {
      forced-color-adjust: none;
      background: SelectedItem !important;
    }
    [aria-selected='true'] * {
      color: SelectedItemText !important;
    }
  }
`;
