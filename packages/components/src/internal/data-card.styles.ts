import { css } from 'lit';
import { dataStateStyles } from './data-state.styles.js';
import { color, radius, space } from './tokens.js';

export const dataCardStyles = css`
  ${dataStateStyles}
  :host {
    display: flex;
    flex-direction: column;
    color: ${color('foreground')};
  }
  :host([data-card]) {
    overflow: clip;
    border: 1px solid ${color('border')};
    border-radius: ${radius(10)};
    background-color: ${color('surface')};
  }
  [part~='header'],
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${space(2)};
  }
  [part~='header'] {
    flex: none;
    padding-block-end: ${space(2)};
  }
  :host([data-card]) [part~='header'] {
    min-height: ${space(12)};
    padding: ${space(2)} ${space(4)};
  }
  h2 {
    margin: 0;
    font: inherit;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .tools {
    flex: 1 1 auto;
    justify-content: end;
  }
`;
