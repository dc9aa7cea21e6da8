import { css } from 'lit';
import { iconButtonStyles } from '../internal/icon-button.js';
import { color, fontSize, radius, shadow, space } from '../internal/tokens.js';

export const styles = [
  iconButtonStyles,
  css`
    :host {
      display: contents;
    }
    /* Its size drops to nothing when an ancestor is hidden. It takes no place in the layout. */
    .sentinel {
      position: absolute;
      width: 1px;
      height: 1px;
      pointer-events: none;
    }
    dialog {
      position: fixed;
      inset: 0;
      z-index: 999;
      width: auto;
      max-width: none;
      height: auto;
      max-height: none;
      margin: 0;
      padding: ${space(4)};
      overflow: auto;
      overscroll-behavior: contain;
      scrollbar-width: none;
      border: 0;
      outline: 0;
      background: ${color('overlay')};
      color: ${color('foreground')};
      pointer-events: auto;
      animation: appear var(--_still, 150ms) ease-out;
    }
    dialog[open] {
      display: flex;
    }
    dialog::backdrop {
      background: none;
    }
    /* A pixel to scroll keeps the wheel from the page, which so needs no lock and cannot shift. */
    dialog::after {
      content: '';
      position: absolute;
      top: 0;
      width: 1px;
      height: calc(100% + 1px);
    }
    [part='card'] {
      display: flex;
      flex-direction: column;
      gap: ${space(4)};
      width: ${space(120)};
      max-width: 100%;
      margin: auto;
      padding: ${space(6)};
      border: 1px solid ${color('border')};
      border-radius: ${radius(12)};
      outline: 0;
      background-color: ${color('surface')};
      box-shadow: ${shadow(22)};
    }
    .head {
      display: flex;
      align-items: start;
      gap: ${space(3)};
    }
    h2 {
      margin: 0;
      font-size: ${fontSize(16)};
      font-weight: 600;
      line-height: 1.5;
      overflow-wrap: anywhere;
    }
    [part='close'] {
      margin-inline: auto ${space(-1)};
    }
    [part='body'] {
      display: flex;
      flex: 1 1 auto;
      flex-direction: column;
      gap: ${space(4)};
    }
    [part='footer'] {
      display: flex;
      flex-wrap: wrap;
      justify-content: end;
      gap: ${space(2)};
      padding-top: ${space(1)};
    }
    @keyframes appear {
      from {
        opacity: 0;
      }
    }
  `,
];
