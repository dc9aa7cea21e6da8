import { css } from 'lit';
import { color, fontSize, space } from './tokens.js';

/** The label and figure that `ReadingElement` draws. */
export const readingStyles = css`
  [part='label'] {
    --nemo-icon-size: 14px;
    display: flex;
    align-items: center;
    gap: ${space(1.5)};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(13)};
    line-height: ${fontSize(16)};
    overflow-wrap: anywhere;
  }
  [part='level'] {
    display: flex;
    color: var(--_ink);
  }
  [part='figure'] {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 ${space(1)};
  }
  [part='value'] {
    font-size: ${fontSize(26)};
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    line-height: ${fontSize(32)};
    letter-spacing: -0.01em;
    overflow-wrap: anywhere;
  }
  [part='unit'] {
    color: ${color('muted-foreground')};
  }
  [part='figure'] [part='placeholder'] {
    flex: 0 1 ${space(24)};
    height: ${fontSize(32)};
    padding: ${space(1)} 0;
  }
`;
