import { css } from 'lit';

export const styles = css`
  :host,
  div {
    display: flex;
    flex-direction: column;
  }
  div {
    flex: 1 1 auto;
    min-width: 0;
    min-height: 0;
  }
  .middle {
    flex-flow: row wrap;
  }
  [part='center'] {
    /* The sides wrap above and below it sooner than squeeze it to less. */
    flex: 1 1 min(240px, 100%);
    max-height: 100%;
  }
`;
