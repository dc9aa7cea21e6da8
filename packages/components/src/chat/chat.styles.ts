import { css } from 'lit';
import { color, fontSize, measure, radius, shadow, space, transition } from '../internal/tokens.js';
import { visuallyHidden } from '../internal/visually-hidden.js';

const frame = css`
  :host {
    display: flex;
    flex-direction: column;
    min-height: 0;
    border: 1px solid ${color('border')};
    border-radius: ${radius(10)};
    background-color: ${color('surface')};
    color: ${color('foreground')};
  }
  h2 {
    margin: 0;
    padding: ${space(3.5)} ${space(4)};
    border-bottom: 1px solid ${color('border')};
    font: inherit;
    font-weight: 600;
  }
  /* The transcript never sizes the chat, which is as tall as it is told to be, or else this. */
  .body {
    position: relative;
    flex: 1 1 360px;
    min-height: 96px;
  }
  [part='transcript'] {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    overscroll-behavior: contain;
    outline-offset: -2px;
  }
  [part='transcript'].following {
    overflow-anchor: none;
  }
  .messages {
    padding-block: ${space(1.5)};
  }
  /* A full page of old messages is laid out only when it is near the screen. */
  .page.old {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 2000px;
  }
  .latest {
    position: absolute;
    inset: auto 0 ${space(2)};
    margin-inline: auto;
    border: 1px solid ${color('border')};
    background-color: ${color('surface')};
    color: inherit;
    box-shadow: ${shadow(4)};
  }
  .round {
    display: grid;
    flex: none;
    place-items: center;
    width: 28px;
    height: 28px;
    padding: 0;
    border-radius: 50%;
    cursor: pointer;
  }
`;

const messages = css`
  [part~='message'] {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: ${space(2.5)};
    padding: ${space(1.5)} ${space(3)};
  }
  [part~='user'] {
    align-items: end;
    gap: ${space(1)};
  }
  p {
    margin: 0;
  }
  [part='bubble'] {
    max-width: 85%;
    padding: ${space(1.5)} ${space(2.5)};
    border: 1px solid transparent;
    border-radius: ${radius(10)};
    border-end-end-radius: ${radius(4)};
    background-color: ${color('raised')};
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  nemo-markdown::part(view) {
    max-height: 80vh;
    color-scheme: inherit;
    margin-block: ${space(3)};
    border: 1px solid ${color('border')};
    border-radius: ${radius(10)};
  }
  small,
  summary,
  [part='handoff'],
  [part~='ending'],
  [part='status'] {
    color: ${color('muted-foreground')};
    font-size: ${fontSize(12)};
  }
  summary,
  [part='handoff'],
  [part~='ending'] {
    display: flex;
    align-items: center;
    gap: ${space(2)};
    overflow-wrap: anywhere;
  }
  [part~='failed'] {
    color: ${color('danger')};
  }
  [part='handoff']::before,
  [part='handoff']::after {
    content: '';
    flex: 1;
    border-top: 1px solid ${color('border')};
  }
  details {
    border: 1px solid ${color('border')};
    border-radius: ${radius()};
  }
  summary {
    min-height: 28px;
    padding-inline: ${space(2)};
    border-radius: inherit;
    cursor: pointer;
  }
  summary > span {
    display: flex;
    flex: none;
  }
  summary code {
    flex: 1;
    font-family: ${measure('font-family-mono')};
  }
  details > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: ${space(2)};
    padding: 0 ${space(2)} ${space(2)};
  }
  .done {
    color: ${color('success')};
  }
  .running {
    animation: spin var(--_still, 1s) linear infinite;
  }
  .chevron:dir(rtl) {
    rotate: 180deg;
  }
  details[open] .chevron {
    rotate: 90deg;
  }
  .waiting {
    width: 8px;
    height: 8px;
    margin: ${space(3)};
    border: 4px solid ${color('muted-foreground')};
    border-radius: 50%;
    animation: pulse var(--_still, 0.6s) ease-in-out infinite alternate;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @keyframes pulse {
    to {
      opacity: 0.25;
    }
  }
`;

const composer = css`
  [part='status']:not(:empty) {
    padding: ${space(1)} ${space(3)};
    overflow-wrap: anywhere;
  }
  [part='composer'] {
    display: flex;
    align-items: end;
    gap: ${space(1)};
    margin: ${space(1)} ${space(3)} ${space(3)};
    padding: 3px;
    border: 1px solid color-mix(in srgb, ${color('border-strong')} 35%, ${color('border')});
    border-radius: ${radius(9)};
    transition: ${transition('border-color')};
  }
  [part='composer']:has(textarea:focus-visible) {
    outline: 2px solid ${color('focus')};
    outline-offset: -1px;
  }
  textarea {
    flex: 1;
    min-width: 0;
    max-height: 10lh;
    padding: ${space(1)} ${space(2)};
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    resize: none;
    field-sizing: content;
  }
  textarea:focus-visible {
    outline: 0;
  }
  ::placeholder {
    color: ${color('muted-foreground')};
  }
`;

export const styles = [visuallyHidden, frame, messages, composer];
