import { css } from 'lit';

export const styles = css`
  :host {
    --_accent: var(--nemo-color-primary);
    --_radius: var(--nemo-radius, 6px);
    display: flex;
    flex: 1 1 28rem;
    min-height: 14rem;
    min-width: 0;
  }
  .root {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    outline: none;
  }
  header,
  footer,
  .line,
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
  }
  header,
  footer,
  .line {
    padding: 6px 12px;
    background: var(--nemo-color-surface);
  }
  header {
    min-height: 40px;
    border-bottom: 2px solid var(--_accent);
  }
  h1 {
    margin: 0;
    margin-inline: 4px 12px;
    font: inherit;
    font-weight: 600;
  }
  footer,
  .line {
    border-top: 1px solid var(--nemo-color-border);
  }
  footer {
    column-gap: 12px;
    color: var(--nemo-color-muted-foreground);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  .page {
    color: var(--_accent);
    font-weight: 600;
  }
  .tools {
    margin-inline-start: auto;
  }
  .view {
    display: flex;
    flex: 1 1 0;
    min-height: 0;
    padding: 12px;
  }
  .view > * {
    flex: 1;
    min-width: 0;
  }
  .pane {
    display: flex;
    flex-direction: column;
    overflow: auto;
    outline: none;
  }
  .pane > :is(nemo-detail, nemo-code) {
    flex: 1 0 auto;
  }
  nemo-split > .pane {
    padding: 4px;
    border-top: 2px solid transparent;
  }
  nemo-split > .pane:focus-within {
    border-top-color: var(--_accent);
  }
  .stopped {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
  }
  button,
  input {
    min-height: 28px;
    padding: 0 8px;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
  }
  button {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    cursor: pointer;
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  button:hover:enabled,
  button[aria-pressed='true'],
  .choices button:focus {
    background: var(--nemo-color-selection);
  }
  :is(button, input):focus-visible {
    outline: 2px solid var(--nemo-color-focus);
    outline-offset: -2px;
  }
  input {
    flex: 1;
    min-width: 10rem;
  }
  kbd {
    padding: 0 5px;
    border: 1px solid var(--nemo-color-border);
    border-radius: calc(var(--_radius) - 2px);
    background: var(--nemo-color-raised);
    font: 11px/16px var(--nemo-font-family-mono, ui-monospace, monospace);
  }
  .text {
    margin: 0;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  .question,
  .choices {
    display: grid;
    gap: 2px 8px;
  }
  .question input {
    min-height: 32px;
    border: 1px solid var(--nemo-color-border-strong);
  }
  .help {
    grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr));
  }
  .choices span {
    flex: 1;
    text-align: start;
  }
  small {
    color: var(--nemo-color-muted-foreground);
  }
  .help small {
    display: block;
  }
  @media (pointer: coarse) {
    button,
    input {
      min-height: 44px;
    }
    footer kbd {
      display: none;
    }
  }
`;
