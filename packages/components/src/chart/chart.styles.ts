import { css, unsafeCSS } from 'lit';
import { dataCardStyles } from '../internal/data-card.styles.js';
import { color, fontSize, radius, shadow, space, tint } from '../internal/tokens.js';
import { visuallyHidden } from '../internal/visually-hidden.js';
import { HEAT_FLOOR, PALETTE_ROLES } from './palette.js';

const swatchRules = PALETTE_ROLES.map((role) => `i.${role}{color:${color(role)}}`);

export const styles = css`
  ${dataCardStyles}
  ${visuallyHidden}
  ${unsafeCSS(swatchRules.join(''))}
  /* The box sizes the drawing, never the reverse. */
  .body {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    height: 300px;
    container-type: size;
    contain-intrinsic-width: 360px;
  }
  [part~='header'] + .body {
    height: 250px;
  }
  .layout {
    display: flex;
    position: absolute;
    inset: 0;
    flex-direction: column;
    gap: ${space(3)};
  }
  :host([data-card]) .layout {
    inset: ${space(3)} ${space(4)};
  }
  :host([data-card]) [part~='header'] + .body .layout {
    top: 0;
  }
  .layout > [part~='placeholder'] {
    padding: 0;
  }
  .plot {
    position: relative;
    flex: 1 1 0;
    min-width: 0;
    min-height: 40%;
    border-radius: ${radius()};
    direction: ltr;
    touch-action: pan-y pinch-zoom;
    user-select: none;
  }
  canvas,
  .overlay {
    position: absolute;
    inset: 0;
    width: 100% !important;
    height: 100% !important;
    pointer-events: none;
  }
  .stale canvas {
    opacity: 0.6;
  }
  .overlay > * {
    position: absolute;
  }
  .crosshair {
    background: ${color('border-strong')};
  }
  .brush {
    border-inline: 1px solid ${color('primary')};
    background: ${tint('primary', 14)};
  }
  .dot {
    width: 10px;
    height: 10px;
    margin: -5px;
    border: 2px solid ${color('surface')};
    border-radius: 50%;
    background: currentColor;
  }
  [part~='tooltip'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    min-width: ${space(32)};
    max-width: 100%;
    padding: ${space(2)} ${space(2.5)};
    border: 1px solid ${color('border')};
    border-radius: ${radius(8)};
    background: ${color('surface')};
    box-shadow: ${shadow(6)};
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
  }
  .reading {
    color: ${color('foreground')};
  }
  .reading,
  .scale,
  [part~='legend'] button {
    display: flex;
    align-items: center;
    gap: ${space(1.5)};
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  b {
    margin-inline-start: auto;
    padding-inline-start: ${space(4)};
    color: ${color('foreground')};
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .swatch {
    flex: none;
    border: 3px solid;
    border-radius: 50%;
  }
  .swatch,
  .dot,
  .heat,
  .crosshair {
    forced-color-adjust: none;
  }
  [part~='legend'] {
    display: flex;
    flex-wrap: wrap;
    column-gap: ${space(3)};
    min-width: 0;
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
  }
  h2 + [part~='legend'] {
    margin-inline-start: ${space(1.5)};
  }
  [part~='legend'] button {
    min-width: 24px;
    min-height: 24px;
    max-width: 100%;
    padding: 0;
    border: 0;
    border-radius: ${radius(4)};
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    outline-offset: -2px;
  }
  [part~='legend'] button:hover {
    color: ${color('foreground')};
  }
  [aria-pressed='false'] .name {
    text-decoration: line-through;
  }
  [aria-pressed='false'] .swatch {
    filter: grayscale(1);
  }
  .heat {
    width: ${space(16)};
    height: 6px;
    border-radius: ${radius(3)};
    background: linear-gradient(
      to right,
      ${tint('chart-1', HEAT_FLOOR * 100)},
      ${color('chart-1')}
    );
  }
  .scale {
    direction: ltr;
    column-gap: ${space(1.5)};
  }
  .shares {
    flex-flow: column nowrap;
    overflow: auto;
    font-size: ${fontSize(13)};
    scrollbar-width: thin;
  }
  .shares button {
    flex: none;
    gap: ${space(2)};
  }
  .shares b {
    font-weight: 400;
  }
  @container (aspect-ratio > 1.45) {
    .layout:has(.shares) {
      flex-direction: row;
      justify-content: center;
      gap: ${space(6)};
    }
    .layout:has(.shares) .plot {
      max-width: 100cqh;
    }
    .shares {
      flex: 0 1 min(${space(50)}, 45%);
      justify-content: safe center;
    }
  }
  .reset {
    position: absolute;
    inset: ${space(2)} ${space(5)} auto auto;
  }
  .data,
  .swatches {
    position: absolute;
    top: 0;
    contain: strict;
  }
  i {
    transition: color 1ms step-start !important;
  }
  /* Series keep their colours, since nothing else tells them apart. */
  @media (forced-colors: active) {
    i:is([class^='chart'], [class$='fill']) {
      forced-color-adjust: none;
    }
    i.surface {
      color: Canvas;
    }
  }
`;
