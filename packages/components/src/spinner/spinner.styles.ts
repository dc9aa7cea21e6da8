import { css } from 'lit';
import { color, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    --_size: ${space(5)};
    display: inline-flex;
    align-items: center;
    gap: ${space(2)};
    color: ${color('muted-foreground')};
    vertical-align: middle;
  }
  :host([size='xs']) {
    --_size: ${space(3)};
  }
  :host([size='sm']) {
    --_size: ${space(4)};
  }
  :host([size='lg']) {
    --_size: ${space(8)};
  }
  [part='ring'] {
    flex: none;
    width: var(--_size);
    height: var(--_size);
    border: max(2px, var(--_size) / 10) solid ${color('border')};
    border-top-color: var(--nemo-spinner-color, ${color('primary')});
    border-radius: 50%;
    animation: turn var(--_still, 0.8s) linear infinite;
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
  @media (forced-colors: active) {
    [part='ring'] {
      border-color: Highlight Canvas;
    }
  }
`;
