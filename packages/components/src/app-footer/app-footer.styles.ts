import { css } from 'lit';
import { color, fontSize, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 ${space(3)};
    min-height: ${space(8)};
    padding: 0 ${space(4)};
    border-top: 1px solid ${color('border')};
    background-color: ${color('sidebar')};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
  }
`;
