import { css } from 'lit';
import { color, fontSize, measure } from '../internal/tokens.js';

export const styles = css`
  :host {
    align-content: center;
    overflow-wrap: break-word;
    white-space: pre-wrap;
  }
  :host(:not([text-style='code'])) slot {
    white-space: normal;
  }
  h2 {
    margin: 0;
    font-size: ${fontSize(18)};
    font-weight: 600;
  }
  :host([text-style='muted']) {
    color: ${color('muted-foreground')};
  }
  :host([text-style='code']) {
    color: ${color('primary')};
    font-family: ${measure('font-family-mono')};
    font-size: ${fontSize(12)};
  }
`;
