import { css } from 'lit';
import { color, radius, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: ${space(3)};
    color: ${color('foreground')};
  }
  :host([data-titled]) {
    padding: ${space(4)};
    border: 1px solid ${color('border')};
    border-radius: ${radius(10)};
    background-color: ${color('surface')};
  }
  h2 {
    margin: 0;
    font: inherit;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  [part='footer'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${space(2)} ${space(3)};
    margin-top: ${space(1)};
  }
  [part='success'] {
    display: flex;
    align-items: center;
    gap: ${space(1.5)};
    color: ${color('success')};
    overflow-wrap: anywhere;
  }
`;
