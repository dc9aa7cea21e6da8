import { css } from 'lit';
import { dataCardStyles } from '../internal/data-card.styles.js';
import { color, fontSize, radius, space } from '../internal/tokens.js';

export const styles = css`
  ${dataCardStyles}
  .body {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  .body > [part~='placeholder'] {
    min-height: ${space(36)};
  }
  [part='viewport'] {
    flex: 1 1 auto;
    padding: ${space(1)};
    overflow: auto;
    outline: 0;
    scrollbar-width: thin;
  }
  .has-ground {
    border-radius: ${radius(10)};
  }
  [part='viewport'].has-ground,
  :host([data-card]) [part='viewport'] {
    padding: ${space(3)};
  }
  :host([data-card]) .has-ground {
    border-radius: 0;
  }
  /* A place is the same in any writing direction. */
  .map {
    position: relative;
    container-type: inline-size;
    margin-inline: auto;
    direction: ltr;
  }
  [part='tile'] {
    --_unit: calc(100cqw / var(--_across));
    --_side: calc(var(--_unit) * var(--_smallest));
    --_gap: clamp(1px, var(--_side) / 28, 2px);
    position: absolute;
    left: calc(var(--_unit) * var(--_x) + var(--_gap));
    top: calc(var(--_unit) * var(--_y) + var(--_gap));
    width: calc(var(--_unit) * var(--_width) - var(--_gap) * 2);
    height: calc(var(--_unit) * var(--_height) - var(--_gap) * 2);
    border: 1px solid color-mix(in srgb, currentcolor 16%, transparent);
    border-radius: min(${radius()}, var(--_side) / 7);
    background: var(--_ground, ${color('raised')});
    font-size: clamp(9px, var(--_side) / 4.6, ${fontSize(13)});
    font-variant-numeric: tabular-nums;
    line-height: 1.15;
    cursor: pointer;
    user-select: none;
  }
  .face {
    display: flex;
    position: absolute;
    inset: 0;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 0.2em;
    padding-inline: 0.2em;
    overflow: hidden;
    border-radius: inherit;
  }
  bdi {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .label {
    font-weight: 500;
  }
  :host(:not([variant='keys'])) [part='tile'] {
    font-size: clamp(
      9px,
      var(--_unit) * min(var(--_height) / 2.4, var(--_width) / 4.6),
      ${fontSize(13)}
    );
  }
  .wide .face:has(.value) {
    flex-direction: row;
    justify-content: space-between;
    padding-inline: 0.75em;
  }
  .wide .value {
    flex: none;
  }
  .placed {
    position: absolute;
    padding: 0.25em 0.3em;
  }
  .row-0 {
    top: 0;
  }
  .row-2,
  .row-3 {
    bottom: 0;
  }
  .row-3 {
    font-size: 0.75em;
  }
  .face:has(.row-3) .row-2 {
    bottom: 0.8em;
  }
  .column-0 {
    left: 0;
  }
  .column-2 {
    right: 0;
  }
  :host([variant='keys']) [part='tile']:not(.decal, .ghost) .face {
    --_rim: calc(var(--_side) / 14);
    inset: calc(var(--_rim) / 2) var(--_rim) calc(var(--_rim) * 1.75);
    background: var(--_face, light-dark(${color('surface')}, ${color('border')}));
  }
  .stepped .face {
    margin-right: calc(var(--_unit) / 2.5);
  }
  .nub .face::after {
    content: '';
    position: absolute;
    bottom: 12%;
    width: 28%;
    border-top: 2px solid;
    opacity: 0.6;
  }
  [part='tile'].ghost {
    border: 1px dashed ${color('border-strong')};
    background: var(--_ground, none);
  }
  .ghost,
  .decal {
    color: ${color('muted-foreground')};
  }
  [part='tile'].decal {
    border-color: transparent;
    background: none;
    cursor: default;
  }
  [part='tile']:not(.decal):hover {
    border-color: currentcolor;
  }
  [aria-selected='true'] {
    z-index: 1;
    box-shadow: 0 0 0 2px var(--_ring, ${color('foreground')});
  }
  [part='viewport']:focus-visible .current {
    z-index: 2;
    outline: 2px solid var(--_ring, ${color('focus')});
    outline-offset: 2px;
  }
  [part='legend'],
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${space(1)} ${space(3)};
    margin: 0;
    padding: 0;
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
  }
  li {
    gap: ${space(1.5)};
  }
  i {
    width: ${space(2.5)};
    height: ${space(2.5)};
    border: 1px solid ${color('border')};
    border-radius: ${radius(3)};
  }
  /* The colours are the data, and their text is readable on them. */
  @media (forced-colors: active) {
    [part='tile']:not(.decal, .ghost),
    i {
      forced-color-adjust: none;
      color: ${color('foreground')};
      --_ring: Highlight;
    }
  }
`;
