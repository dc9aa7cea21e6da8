import { css } from 'lit';
import { color, fontSize, radius, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  [part='shape'] {
    border-radius: ${radius()};
    outline: 1px solid transparent;
    background: ${color('border')};
    animation: pulse var(--_still, 0.9s) ease-in-out infinite alternate;
  }
  .text {
    height: ${fontSize(12)};
    margin-block: ${fontSize(4)};
  }
  .text:last-child:not(:first-child) {
    width: 60%;
  }
  .block {
    flex: 1 1 ${space(20)};
  }
  :host([shape='circle']) {
    flex: none;
    width: ${space(8)};
  }
  [part='shape'].circle {
    aspect-ratio: 1;
    border-radius: 50%;
  }
  @keyframes pulse {
    to {
      opacity: 0.5;
    }
  }
`;
