import { css } from 'lit';
import { iconButtonStyles } from '../internal/icon-button.js';
import { summonedStyles } from '../internal/overlay/summoned.js';
import { color, fontSize, radius, space, tint } from '../internal/tokens.js';
import { visuallyHidden } from '../internal/visually-hidden.js';

export const styles = [
  ...summonedStyles,
  iconButtonStyles,
  visuallyHidden,
  css`
    nemo-modal::part(card) {
      width: ${space(230)};
      height: min(${space(165)}, 100%);
      padding: min(${space(6)}, 4vw);
    }
    nemo-modal::part(body) {
      min-height: 0;
    }
    .editor {
      container-type: inline-size;
      display: flex;
      flex: 1 1 auto;
      flex-direction: column;
      gap: ${space(4)};
      height: 100%;
      min-height: 0;
    }
    p {
      margin: 0;
    }
    .muted,
    .empty,
    .about p {
      color: ${color('muted-foreground')};
    }
    .failure {
      color: ${color('danger')};
    }
    .empty {
      padding: ${space(10)} 0;
      text-align: center;
    }
    [part='toolbar'],
    [part='notice'],
    footer {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: ${space(2)};
    }
    [part='toolbar'] nemo-input,
    nemo-alert,
    footer p {
      flex: 1 1 ${space(60)};
    }
    footer {
      justify-content: end;
    }
    .columns {
      display: flex;
      flex: 1 1 auto;
      gap: ${space(5)};
      min-height: 0;
    }

    [part='categories'] {
      display: flex;
      flex: none;
      flex-direction: column;
      gap: 2px;
      width: ${space(46)};
      overflow: auto;
    }
    [role='tab'] {
      position: relative;
      display: flex;
      flex: none;
      align-items: center;
      justify-content: space-between;
      gap: ${space(2)};
      min-height: var(--_height);
      padding: ${space(1)} ${space(2.5)};
      border: 0;
      border-radius: ${radius()};
      outline-offset: -2px;
      background: none;
      color: ${color('muted-foreground')};
      font: inherit;
      font-weight: 500;
      text-align: start;
      overflow-wrap: anywhere;
      cursor: pointer;
    }
    [role='tab']:hover,
    [aria-selected='true'] {
      color: ${color('foreground')};
    }
    [aria-selected='true'] {
      background-color: ${color('raised')};
    }
    .mark,
    [data-changed] .title::before {
      content: '';
      display: inline-block;
      flex: none;
      width: 6px;
      height: 6px;
      border-radius: 50%;
      background-color: ${color('primary')};
      forced-color-adjust: none;
      vertical-align: 2px;
    }
    [data-changed] .title::before {
      margin-inline-end: ${space(1.5)};
    }

    [part='content'] {
      position: relative;
      flex: 1 1 auto;
      min-width: 0;
      padding-inline: ${space(1)};
      overflow-y: auto;
    }
    h3 {
      margin: ${space(6)} 0 0;
      font-size: ${fontSize(16)};
      font-weight: 600;
    }
    h3:first-of-type {
      margin-top: ${space(1)};
    }
    [part='setting'] {
      --_icon-button-size: var(--_height);
      display: grid;
      grid-template-columns: minmax(0, 1fr) ${space(60)} var(--_height);
      align-items: start;
      gap: ${space(2)} ${space(1)};
      padding: ${space(3.5)} 0;
    }
    [part='setting'] + [part='setting'] {
      border-top: 1px solid ${color('border')};
    }
    .about {
      align-self: center;
      padding-inline-end: ${space(5)};
      overflow-wrap: anywhere;
    }
    .about p {
      margin-top: 2px;
      font-size: ${fontSize(13)};
    }
    .title {
      margin-inline-end: ${space(1)};
      font-weight: 500;
    }
    .required::after {
      content: ' *' / '';
      color: ${color('danger')};
    }
    [part='source'] {
      position: relative;
      display: inline-flex;
      padding: 1px ${space(2)};
      border-radius: 1em;
      background-color: ${color('raised')};
      color: ${color('muted-foreground')};
      font-size: ${fontSize(12)};
    }
    [part='source'].user {
      background-color: ${tint('primary')};
      color: ${color('foreground')};
    }
    [part='source'].project {
      background-color: ${tint('accent', 14)};
      color: ${color('foreground')};
    }
    .control {
      display: grid;
      align-items: center;
      min-height: var(--_height);
    }
    nemo-input::part(input) {
      text-overflow: ellipsis;
    }
    [part='json'] {
      display: flex;
      flex: 1 1 auto;
      flex-direction: column;
      gap: ${space(2)};
      min-height: 0;
    }
    nemo-code-editor {
      flex: 1 1 auto;
      min-height: 0;
    }
    .plain [part='setting'] {
      grid-template-columns: minmax(0, 1fr);
      padding: 0;
      border: 0;
    }

    @container (max-width: 640px) {
      .columns {
        flex-direction: column;
        gap: ${space(2)};
      }
      [part='categories'] {
        flex-flow: row wrap;
        width: auto;
        max-height: 30vh;
      }
      [part='setting'] {
        grid-template-columns: minmax(0, 1fr) var(--_height);
      }
      .about {
        grid-column: 1 / -1;
        padding: 0;
      }
    }
    @media (forced-colors: active) {
      [aria-selected='true'],
      [part='source'] {
        border: 1px solid;
      }
    }
  `,
];
