import { css } from 'lit';
import { space } from '../internal/tokens.js';

export const styles = css`
  [part='list'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 ${space(2.5)};
  }
`;
