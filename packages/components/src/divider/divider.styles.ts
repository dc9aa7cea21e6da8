import { css } from 'lit';
import { color, fontSize, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex: none;
    align-items: center;
    align-self: stretch;
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
  }
  :host([direction='vertical']) {
    flex-direction: column;
    min-height: ${space(4)};
  }
  :host::before,
  :host::after {
    content: '';
    flex: 1;
    border-block-start: 1px solid var(--nemo-divider-color, ${color('border')});
    border-inline-start: 1px solid var(--nemo-divider-color, ${color('border')});
  }
  span {
    padding: ${space(1)} ${space(2)};
  }
`;
