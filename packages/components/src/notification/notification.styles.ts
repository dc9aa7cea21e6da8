import { css } from 'lit';
import { color, radius, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  [part='strip'] {
    display: flex;
    flex: 1;
    gap: ${space(2.5)};
    padding: ${space(2.5)} ${space(3)};
    border: 1px solid ${color('border')};
    border-inline-start: 4px solid var(--_fill);
    border-radius: ${radius()};
    background-color: ${color('surface')};
    color: ${color('foreground')};
  }
  [part='icon'] {
    display: flex;
    align-items: center;
    height: 1lh;
    color: var(--_ink);
  }
  [part='message'] {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  strong {
    display: block;
    font-weight: 600;
  }
`;
