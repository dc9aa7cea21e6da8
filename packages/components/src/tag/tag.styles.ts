import { css } from 'lit';
import { color, fontSize, radius, space } from '../internal/tokens.js';

export const styles = css`
  :host {
    --nemo-icon-size: 12px;
    display: inline-flex;
    flex: none;
    width: fit-content;
    max-width: 100%;
    vertical-align: middle;
  }
  [part='tag'] {
    display: flex;
    flex: 1;
    align-items: center;
    gap: ${space(1.5)};
    min-width: 0;
    min-height: ${space(5)};
    padding: 0 calc(${space(2)} - 1px);
    border: 1px solid transparent;
    border-radius: ${radius(9999)};
    background-color: color-mix(
      in srgb,
      var(--_fill, ${color('foreground')}) 14%,
      ${color('surface')}
    );
    color: var(--_ink, ${color('foreground')});
    font-size: ${fontSize(12)};
    font-weight: 500;
    line-height: calc(16 / 12);
  }
  [part='tag'].primary {
    background-color: ${color('selection')};
  }
  [part='tag'].outline {
    border-color: color-mix(in srgb, currentColor 55%, transparent);
    background-color: transparent;
  }
  [part='dot'] {
    flex: none;
    border: 3px solid;
    border-radius: 50%;
  }
  [part='label'] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;
