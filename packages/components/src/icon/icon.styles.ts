import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-flex;
    flex: none;
    align-items: center;
    min-width: var(--nemo-icon-size, 16px);
    min-height: var(--nemo-icon-size, 16px);
    vertical-align: middle;
  }
`;
