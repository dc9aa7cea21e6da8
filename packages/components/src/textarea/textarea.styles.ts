import { css, type CSSResultGroup } from 'lit';
import { fieldStyles } from '../internal/form/styles.js';
import { space } from '../internal/tokens.js';

export const styles: CSSResultGroup = [
  fieldStyles,
  css`
    [part='field'] {
      flex: 1 1 auto;
      flex-direction: column;
      align-items: stretch;
    }
    .text {
      display: grid;
      flex: 1 1 auto;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      min-height: 0;
      border-radius: inherit;
    }
    #control,
    .mirror {
      grid-area: 1 / 1;
      padding: ${space(1.25)} ${space(2.5)};
    }
    #control {
      resize: vertical;
    }
    #control:not(:only-child) {
      resize: none;
    }
    .mirror {
      width: 0;
      min-width: 100%;
      max-height: calc(var(--_lines) * 1lh + ${space(2.5)});
      overflow: hidden;
      overflow-wrap: break-word;
      white-space: pre-wrap;
      visibility: hidden;
    }
  `,
];
