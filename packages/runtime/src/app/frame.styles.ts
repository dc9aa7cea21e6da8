import { css } from 'lit';

export const frameStyles = css`
  :host {
    display: block;
  }
  :host([hidden]) {
    display: none;
  }
  .frame {
    /* The page's text styles stop here. Tokens and the direction still come through. */
    all: initial;
    visibility: inherit;
    color-scheme: inherit;
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: inherit;
    max-height: inherit;
    border-radius: inherit;
    background: var(--nemo-color-background);
    color: var(--nemo-color-foreground);
    font: var(--nemo-font-size, 14px) / calc(20 / 14)
      var(--nemo-font-family, Inter, system-ui, sans-serif);
    scrollbar-color: var(--nemo-color-border-strong) transparent;
  }
  .frame > * {
    flex: none;
  }
  .frame > .root {
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto;
    gap: calc(var(--nemo-space, 4px) * 4);
  }
  .padded {
    padding: clamp(12px, 4%, calc(var(--nemo-space, 4px) * 6));
  }
`;
