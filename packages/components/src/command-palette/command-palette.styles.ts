import { css } from 'lit';
import { summonedStyles } from '../internal/overlay/summoned.js';
import { color, fontSize, radius, space } from '../internal/tokens.js';
import { visuallyHidden } from '../internal/visually-hidden.js';

export const styles = [
  ...summonedStyles,
  visuallyHidden,
  css`
    :host([variant='inline']) .palette {
      border: 1px solid ${color('border')};
      border-radius: ${radius(10)};
      background-color: ${color('surface')};
    }
    nemo-modal::part(card) {
      gap: 0;
      width: ${space(150)};
      margin-top: 10vh;
      padding: 0;
    }
    nemo-modal::part(title),
    nemo-modal::part(close) {
      display: none;
    }
    .prompt {
      min-width: ${space(34)};
      text-align: start;
    }
    .palette {
      position: relative;
    }
    .field {
      display: flex;
      align-items: center;
      gap: ${space(4)};
      padding: 0 ${space(5)};
      border-bottom: 1px solid ${color('border')};
      color: ${color('muted-foreground')};
    }
    .field:focus-within {
      box-shadow: 0 1px ${color('focus')};
      border-color: ${color('focus')};
    }
    input {
      flex: 1;
      min-width: 0;
      height: ${space(13)};
      padding: 0;
      border: 0;
      background: none;
      color: ${color('foreground')};
      font: inherit;
      font-size: ${fontSize(16)};
    }
    input:focus-visible {
      outline: 0;
    }
    ::placeholder,
    .muted {
      color: ${color('muted-foreground')};
      font-weight: 400;
    }
    [part='list'] {
      max-height: min(${space(110)}, 60vh);
      padding: ${space(2)};
      overflow-y: auto;
      scroll-padding: ${space(2)};
    }
    [part='command'] {
      display: flex;
      align-items: center;
      gap: ${space(3)};
      min-height: ${space(11)};
      padding: ${space(1.5)} ${space(2)};
      border-radius: ${radius()};
      cursor: pointer;
    }
    [aria-selected='true'] {
      background-color: ${color('raised')};
    }
    [aria-disabled] {
      opacity: 0.5;
      cursor: not-allowed;
    }
    .icon,
    img {
      display: grid;
      flex: none;
      place-items: center;
      width: ${space(6)};
      height: ${space(6)};
      border-radius: ${radius(4)};
      color: ${color('muted-foreground')};
      object-fit: contain;
    }
    [aria-selected='true'] .icon {
      color: ${color('primary')};
    }
    .words {
      display: grid;
      overflow-wrap: anywhere;
    }
    .title {
      font-weight: 500;
    }
    .title .muted {
      margin-inline-start: ${space(1)};
    }
    .description {
      font-size: ${fontSize(12)};
    }
    p {
      margin: 0;
    }
    p.muted {
      padding: ${space(4)};
      text-align: center;
    }
    @media (max-width: 640px) {
      .prompt,
      kbd {
        display: none;
      }
    }
    @media (forced-colors: active) {
      [aria-selected='true'] {
        outline: 2px solid Highlight;
      }
    }
  `,
];
