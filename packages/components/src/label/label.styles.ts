import { css } from 'lit';
import { fontSize } from '../internal/tokens.js';

export const styles = css`
  :host {
    align-content: center;
    font-variant-numeric: tabular-nums;
    overflow-wrap: break-word;
    white-space: pre-line;
  }
  slot {
    white-space: normal;
  }
  :host([size='xs']) {
    font-size: ${fontSize(12)};
    line-height: calc(16 / 12);
  }
  :host([size='sm']) {
    font-size: ${fontSize(13)};
  }
  :host([size='lg']) {
    font-size: ${fontSize(18)};
  }
  :host([size='xl']) {
    font-size: ${fontSize(20)};
  }
  :host([size='2xl']) {
    font-size: ${fontSize(26)};
    line-height: calc(32 / 26);
  }
  :host(:is([size='lg'], [size$='xl'], [weight='bold'])) {
    font-weight: 600;
  }
  :host([weight='medium']) {
    font-weight: 500;
  }
  :host([weight='normal']) {
    font-weight: 400;
  }
  :host([align='center']) {
    text-align: center;
  }
  :host([align='right']) {
    text-align: end;
  }
`;
