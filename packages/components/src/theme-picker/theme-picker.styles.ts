import { css } from 'lit';
import { color, fontSize, radius, space } from '../internal/tokens.js';

export const styles = css`
  nemo-radio {
    width: fit-content;
  }
  fieldset {
    min-width: 0;
    margin: ${space(4)} 0 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: ${space(1.5)};
    padding: 0;
    font-weight: 500;
  }
  [part='themes'] {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(${space(36)}, 1fr));
    gap: ${space(2)};
  }
  label {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: start;
    align-items: center;
    gap: ${space(2)};
    padding: ${space(2)};
    border: 1px solid ${color('border')};
    border-radius: ${radius(10)};
    background: ${color('surface')};
    cursor: pointer;
  }
  label:hover {
    border-color: ${color('border-strong')};
  }
  label:has(:checked) {
    border-color: ${color('primary')};
  }
  fieldset:disabled label {
    opacity: 0.6;
    cursor: not-allowed;
  }
  input {
    margin: 0;
    accent-color: ${color('primary')};
  }
  .swatch {
    display: flex;
    grid-area: 1 / 1 / 2 / 3;
    gap: ${space(1.5)};
    padding: ${space(3)};
    border: 1px solid ${color('border')};
    border-radius: ${radius()};
    background: var(--_ground);
    forced-color-adjust: none;
  }
  i {
    width: ${space(3.5)};
    height: ${space(3.5)};
    border-radius: 50%;
    background: currentColor;
  }
  .name {
    font-size: ${fontSize(13)};
    overflow-wrap: anywhere;
  }
  p {
    margin: 0;
    color: ${color('warning')};
    font-size: ${fontSize(12)};
  }
  fieldset + p {
    padding-top: ${space(1)};
  }
`;
