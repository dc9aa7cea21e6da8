import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  img {
    display: block;
    align-self: start;
    max-width: 100%;
    min-height: 0;
    border-radius: inherit;
    object-fit: contain;
  }
  img.sized {
    flex: 1 1 auto;
    align-self: stretch;
  }
  img.cover {
    object-fit: cover;
  }
  img.fill {
    object-fit: fill;
  }
`;
