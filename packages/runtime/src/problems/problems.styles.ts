import { css } from 'lit';

export const problemStyles = css`
  .error {
    --_tone: var(--nemo-color-danger);
  }
  .warning {
    --_tone: var(--nemo-color-warning);
  }
  .problems {
    position: relative;
    background: var(--nemo-color-surface);
    border-top: 1px solid var(--nemo-color-border);
  }
  .problems.error {
    order: -1;
    border-top: 0;
    border-bottom: 1px solid var(--_tone);
  }
  .problems > button,
  summary {
    padding: 6px 16px;
    font: inherit;
    font-size: 12px;
    line-height: 16px;
    color: var(--nemo-color-muted-foreground);
    cursor: pointer;
  }
  summary {
    margin-inline-end: 88px;
  }
  .problems > button {
    position: absolute;
    inset-block-start: 0;
    inset-inline-end: 0;
    border: 0;
    background: none;
  }
  .problems :focus-visible {
    outline: 2px solid var(--nemo-color-focus);
    outline-offset: -2px;
  }
  .list {
    max-height: min(320px, 45vh);
    overflow: auto;
  }
  .list > .problem {
    border-top: 1px solid var(--nemo-color-border);
  }
  .problem {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    padding: 12px 16px;
    overflow-wrap: anywhere;
  }
  .placeholder {
    min-width: 0;
    border: 1px dashed var(--nemo-color-danger);
    border-radius: var(--nemo-radius, 6px);
  }
  .welcome {
    margin: auto;
    padding: 48px 24px;
    text-align: center;
  }
  b {
    font-weight: 600;
    color: var(--_tone);
  }
  p,
  pre {
    margin: 0;
  }
  code,
  pre,
  .where {
    font: 12px/16px var(--nemo-font-family-mono, ui-monospace, monospace);
  }
  code,
  pre {
    padding: 1px 4px;
    border-radius: 4px;
    background: var(--nemo-color-raised);
  }
  pre {
    padding: 8px;
    overflow: auto;
    direction: ltr;
  }
  .where {
    color: var(--nemo-color-muted-foreground);
  }
  .where span {
    margin-inline-start: 8px;
  }
`;
