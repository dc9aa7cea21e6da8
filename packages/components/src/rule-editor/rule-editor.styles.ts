import { css } from 'lit';
import { color, fontSize, measure, radius, space } from '../internal/tokens.js';

export const styles = css`
  :host,
  .main,
  .side {
    display: flex;
    flex-direction: column;
    gap: ${space(2)};
    min-width: 0;
  }
  :host {
    gap: ${space(4)};
    color: ${color('foreground')};
  }
  .columns,
  .buttons,
  .colors,
  dd {
    display: flex;
    flex-wrap: wrap;
    gap: ${space(2)};
  }
  .columns {
    gap: ${space(4)};
  }
  .main {
    flex: 2 1 ${space(100)};
  }
  .side {
    flex: 1 1 ${space(72)};
  }
  p {
    margin: 0;
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
    overflow-wrap: anywhere;
  }
  [part='problems'] p {
    color: ${color('warning')};
  }
  [part='problems'] .error {
    color: ${color('danger')};
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: ${space(2)} ${space(3)};
    margin: 0 0 ${space(2)};
    font-size: ${fontSize(12)};
  }
  dt {
    color: ${color('muted-foreground')};
  }
  dd {
    gap: ${space(1)};
    margin: 0;
  }
  code {
    padding-inline: ${space(1)};
    border-radius: ${radius(4)};
    background: ${color('raised')};
    color: ${color('foreground')};
    font-family: ${measure('font-family-mono')};
  }
  .color {
    display: flex;
    flex: 1 1 ${space(32)};
    align-items: end;
    gap: ${space(1)};
    min-width: 0;
  }
  nemo-input {
    flex: 1;
    width: 0;
  }
  [type='color'] {
    flex: none;
    width: ${measure('control-height')};
    height: ${measure('control-height')};
    padding: 0 2px;
    border: 1px solid ${color('border')};
    border-radius: ${radius()};
    background: ${color('surface')};
    cursor: pointer;
  }
`;
