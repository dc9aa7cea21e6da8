import { css } from 'lit';

export const styles = css`
  :host,
  [part='frame'],
  .canvas {
    display: flex;
    flex-direction: column;
  }
  [part='frame'],
  .canvas {
    flex: 1 1 auto;
    min-height: 0;
  }
  /* Whatever a drawing's own styles say, it stays inside this box. */
  [part='frame'] {
    contain: paint;
  }
  [role='button'] {
    cursor: pointer;
  }
`;

/** For the shadow root that keeps a drawing's ids and styles to itself. */
export const canvasStyles = css`
  :host > svg {
    max-width: 100%;
    height: auto;
    min-height: 0;
  }
  :host(.sized) > svg {
    flex: 1 1 auto;
    width: 100%;
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      animation: none !important;
    }
  }
`;
