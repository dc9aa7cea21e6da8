import { css } from 'lit';
import { controlStyles } from '../internal/form/styles.js';
import { focusRing } from '../internal/styles.js';
import { color, space } from '../internal/tokens.js';

// A browser drops a whole rule for another's pseudo-element, so each gets rules of its own.
const track = css`
  height: ${space(1)};
  border-radius: ${space(1)};
  outline: 1px solid transparent;
  background: linear-gradient(
    to var(--_end),
    ${color('primary')} var(--_filled),
    color-mix(in srgb, ${color('border-strong')} 35%, ${color('raised')}) 0
  );
`;

const thumb = css`
  box-sizing: border-box;
  width: var(--_thumb);
  height: var(--_thumb);
  border: 2px solid ${color('primary')};
  border-radius: 50%;
  background: ${color('surface')};
`;

export const styles = [
  controlStyles,
  css`
    :host {
      gap: ${space(0.5)};
    }
    .heading {
      display: flex;
      gap: ${space(3)};
    }
    :host(:disabled) label {
      opacity: 0.5;
    }
    [part='value'] {
      margin-inline-start: auto;
      color: ${color('muted-foreground')};
      font-variant-numeric: tabular-nums;
    }
    input {
      --_end: right;
      --_thumb: calc(var(--_height) / 2);
      --_filled: calc(var(--_thumb) / 2 + var(--_share) * (100% - var(--_thumb)));
      min-width: 100%;
      max-width: 100%;
      height: max(24px, var(--_height) - 8px);
      margin: 0;
      background: none;
      cursor: pointer;
      appearance: none;
    }
    input:dir(rtl) {
      --_end: left;
    }
    input:focus-visible {
      outline: 0;
    }
    ::-webkit-slider-runnable-track {
      ${track}
    }
    ::-moz-range-track {
      ${track}
    }
    ::-webkit-slider-thumb {
      margin-top: calc((${space(1)} - var(--_thumb)) / 2);
      appearance: none;
      ${thumb}
    }
    ::-moz-range-thumb {
      ${thumb}
    }
    :focus-visible::-webkit-slider-thumb {
      ${focusRing}
    }
    :focus-visible::-moz-range-thumb {
      ${focusRing}
    }
  `,
];
