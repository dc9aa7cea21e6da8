import { css } from 'lit';
import { popupStyles } from '../overlay/popup.js';
import { color, radius, space } from '../tokens.js';
import { fieldStyles } from './styles.js';

export const listboxStyles = [
  fieldStyles,
  popupStyles,
  css`
    [part='field'] {
      cursor: pointer;
    }
    [part='field'] > .glyph {
      margin-inline-end: ${space(2)};
      color: ${color('muted-foreground')};
    }
    .popup {
      display: flex;
      flex-direction: column;
      padding: 0;
    }
    [role='listbox'] {
      padding: ${space(1)};
      overflow: auto;
      overscroll-behavior: contain;
      scroll-padding: ${space(1)};
    }
    [role='listbox']:not(:has(*)) {
      padding: 0;
    }
    [role='option'] {
      display: flex;
      align-items: center;
      gap: ${space(2)};
      min-height: var(--_height);
      padding: ${space(1)} ${space(1.5)};
      border-radius: ${radius(4)};
      cursor: pointer;
    }
    [role='option'] .text {
      flex: 1;
      overflow-wrap: anywhere;
    }
    [role='option'] .glyph {
      color: ${color('primary')};
    }
    [data-active] {
      outline: 2px solid transparent;
      outline-offset: -2px;
      background: ${color('raised')};
    }
    :host(:not(:hover)) [part='field']:has(:focus-visible) ~ * [data-active] {
      outline-color: ${color('focus')};
    }
    [aria-disabled='true'] {
      opacity: 0.5;
      cursor: not-allowed;
    }
    .note:not(:empty) {
      padding: ${space(2)} ${space(2.5)};
    }
  `,
];
