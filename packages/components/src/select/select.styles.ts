import { css } from 'lit';
import { listboxStyles } from '../internal/form/listbox-styles.js';
import { space } from '../internal/tokens.js';

export const styles = [
  listboxStyles,
  css`
    #control {
      display: flex;
      align-items: center;
      gap: ${space(2)};
      cursor: inherit;
      text-align: start;
    }
    /* The width is a wish, so that choosing does not make the field jump. */
    #control .text {
      flex: 1 1 auto;
      width: ${space(28)};
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  `,
];
