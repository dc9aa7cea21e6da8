import { css } from 'lit';
import { color, fontSize, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    flex: none;
    align-content: center;
    min-height: ${space(8)};
    padding: ${space(1)} min(${space(6)}, 4%);
    border-top: 1px solid ${color('border')};
    background-color: ${color('background')};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
  }
  :host([enabled='false']) {
    display: none;
  }
  footer,
  [name='end'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${space(1)} ${space(3)};
  }
  [name='end'] {
    margin-inline-start: auto;
  }
`;
