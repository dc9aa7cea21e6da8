import { css } from 'lit';
import { fieldStyles } from '../internal/form/styles.js';
import { color, space } from '../internal/tokens.js';

export const styles = [
  fieldStyles,
  css`
    nemo-icon {
      color: ${color('muted-foreground')};
      margin-inline: ${space(2.5)} ${space(-0.5)};
    }
    span:not(:empty) {
      margin-inline-end: ${space(2.5)};
    }
    ::slotted(*) {
      margin-inline-end: ${space(0.75)};
    }
  `,
];
