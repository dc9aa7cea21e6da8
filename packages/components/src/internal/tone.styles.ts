import { css, unsafeCSS } from 'lit';
import { color } from './tokens.js';

/** What a tag, a badge or a bar means. `error` is another name for `danger`. */
export type Tone = 'primary' | 'secondary' | 'success' | 'warning' | 'danger' | 'error' | 'info';

const statusRules = (['success', 'warning', 'danger', 'info'] as const).map((status) => {
  const selector = status === 'danger' ? '.danger,.error' : `.${status}`;
  const [fill, text] = [color(`${status}-fill`), color(`${status}-foreground`)];
  return `${selector}{--_ink:${color(status)};--_fill:${fill};--_on-fill:${text}}`;
});

/** Gives a class for each tone. It sets `--_ink` for text, `--_fill`, and `--_on-fill` for text on that. */
export const toneStyles = css`
  .primary {
    --_ink: ${color('primary')};
    --_fill: ${color('primary')};
    --_on-fill: ${color('primary-foreground')};
  }
  .secondary {
    --_ink: ${color('foreground')};
    --_fill: ${color('muted-foreground')};
    --_on-fill: ${color('background')};
  }
  ${unsafeCSS(statusRules.join(''))}
`;
