import { css, unsafeCSS } from 'lit';
import { measure } from '../internal/tokens.js';

const BLOCKS = {
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, `h${level}`])),
  'code-block': 'nemo-code',
  quote: 'blockquote',
  list: 'ul,ol',
  table: 'table',
};
const SPANS = { code: 'code', emphasis: 'em', strong: 'strong', link: 'a', image: 'img' };

const COLORS = { color: 'color', background: 'background-color' };
const FONT = Object.fromEntries(
  ['family', 'size', 'weight', 'style'].map((aspect) => [`font-${aspect}`, `font-${aspect}`]),
);

/** A rule whose every property gives way to the layer below, unless the theme sets it. */
function themed(part: string, selector: string, properties: Record<string, string>): string {
  const declarations = Object.entries(properties).map(
    ([aspect, property]) => `${property}:var(--nemo-markdown-${part}-${aspect},revert-layer)`,
  );
  return `${selector}{${declarations.join(';')}}`;
}

const rules = [
  ...Object.entries(BLOCKS).map(([part, selector]) =>
    themed(part, selector, { ...COLORS, ...FONT, indent: 'margin-inline-start' }),
  ),
  ...Object.entries(SPANS).map(([part, selector]) =>
    themed(part, selector, { ...COLORS, ...FONT }),
  ),
  themed('base', ':host', FONT),
  themed('rule', 'hr', { color: 'border-top-color' }),
  themed('quote-marker', 'blockquote', { color: 'border-inline-start-color' }),
  themed('list-marker', '::marker', { color: 'color' }),
];

/** What a theme may say of each part, through `--nemo-markdown-<part>-<aspect>`. */
export const themedStyles = css`
  ${unsafeCSS(rules.join(''))}
  :host {
    --_mono: ${measure('font-family-mono')};
    --_size: ${measure('font-size')};
    --_selected: var(--nemo-markdown-selection-background, Highlight);
    --_selected-text: var(--nemo-markdown-selection-color, HighlightText);
  }
  nemo-code {
    --nemo-font-family-mono: var(--nemo-markdown-code-block-font-family, var(--_mono));
    --nemo-font-size: var(--nemo-markdown-code-block-font-size, var(--_size));
  }
  ::selection {
    background-color: var(--_selected);
    color: var(--_selected-text);
  }
  ::selection:window-inactive {
    background-color: var(--nemo-markdown-unfocused-selection-background, var(--_selected));
    color: var(--nemo-markdown-unfocused-selection-color, var(--_selected-text));
  }
`;
