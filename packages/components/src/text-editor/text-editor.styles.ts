import { css } from 'lit';
import { iconButtonStyles } from '../internal/icon-button.js';
import { color, space } from '../internal/tokens.js';
import { styles as textareaStyles } from '../textarea/textarea.styles.js';

export const styles = [
  textareaStyles,
  iconButtonStyles,
  css`
    /* It follows the text in the tree, so that a label or a first Tab lands in the text. */
    [part='toolbar'] {
      --_icon-button-size: max(24px, var(--_height) - 4px);
      display: flex;
      order: -1;
      gap: ${space(0.5)};
      padding: ${space(1)};
      border-bottom: 1px solid ${color('border')};
    }
  `,
];
