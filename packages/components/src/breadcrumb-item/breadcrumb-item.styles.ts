import { css } from 'lit';
import { color, radius, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    align-items: center;
    gap: ${space(2.5)};
    color: ${color('muted-foreground')};
  }
  [part='link'],
  [part='text'] {
    padding: ${space(0.5)} 0;
    overflow: hidden;
    border: 0;
    border-radius: ${radius(2)};
    background: none;
    color: inherit;
    font: inherit;
    text-decoration: none;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='link']:not(:disabled):hover {
    color: ${color('foreground')};
    text-decoration: underline;
    text-underline-offset: 3px;
    cursor: pointer;
  }
  [part='text'][aria-current] {
    color: ${color('foreground')};
    font-weight: 500;
  }
`;
