import { css } from 'lit';
import { color } from '../internal/tokens.js';

export const styles = css`
  :host {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: var(--_size);
    height: var(--_size);
    overflow: hidden;
    border-radius: 50%;
    background-color: color-mix(in srgb, var(--_hue) 14%, ${color('surface')});
    color: ${color('foreground')};
    font-size: calc(var(--_size) * 0.39);
    font-weight: 600;
    line-height: 1;
    vertical-align: middle;
    outline: 1px solid color-mix(in srgb, var(--_hue) 45%, transparent);
    outline-offset: -1px;
    user-select: none;
  }
  img {
    width: 100%;
    height: 100%;
    min-height: 0;
    object-fit: cover;
  }
`;
