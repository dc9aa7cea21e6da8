import { css } from 'lit';
import { color, fontSize, radius, space, tint } from './tokens.js';

/** The states that `DataElement` draws, and the small `action` button. */
export const dataStateStyles = css`
  [part~='placeholder'] {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    align-items: center;
    justify-content: safe center;
    gap: ${space(2)};
    padding: ${space(4)};
    overflow: auto;
    color: ${color('muted-foreground')};
    text-align: center;
  }
  [part~='placeholder'] strong {
    color: ${color('danger')};
    font-weight: 500;
  }
  .cause {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .cause:empty {
    display: none;
  }
  .skeleton {
    flex: 1;
    align-self: stretch;
    border-radius: ${radius()};
    background: ${color('raised')};
    animation: pulse var(--_still, 0.9s) ease-in-out infinite alternate;
  }
  .skeleton.rows {
    border-radius: 0;
    mask:
      linear-gradient(#000 12px, #0000 0) 0 0 / 100% 36px intersect,
      linear-gradient(90deg, #000 78%, #0000 0) 0 0 / var(--_skeleton-column, 100%) 100%;
  }
  @keyframes pulse {
    to {
      opacity: 0.5;
    }
  }
  /* Lower opacity would make the text unreadable, so it loses its colour instead. */
  .stale {
    color: ${color('muted-foreground')};
    filter: grayscale(0.7);
  }
  [part~='notice'] {
    display: flex;
    flex: none;
    align-items: center;
    gap: ${space(2)};
    padding-block: ${space(1)};
    padding-inline: ${space(4)} ${space(2)};
    background: ${tint('warning-fill', 10)};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
    white-space: nowrap;
  }
  [part~='notice'] strong {
    color: ${color('warning')};
    font-weight: 500;
  }
  [part~='notice'] span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    contain: inline-size;
  }
  .action {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: ${space(1)};
    min-height: ${space(6)};
    padding: 0 ${space(2)};
    border: 1px solid ${color('border')};
    border-radius: ${radius()};
    background: ${color('surface')};
    color: ${color('foreground')};
    font: inherit;
    font-size: ${fontSize(12)};
    font-weight: 500;
    cursor: pointer;
  }
  .action:hover {
    background: ${color('raised')};
  }
`;
