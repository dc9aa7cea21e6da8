import { contrast, inkFor, over } from '../color.js';
import type { MarkdownPart, Scheme, TextColors } from '../model.js';
import { TEXT_CONTRAST, type Draft } from './draft.js';

/** These are lines, and need no contrast. */
const lines: MarkdownPart[] = ['rule', 'quote-marker'];

/** The custom properties for the parts of Markdown that a scheme colours, each readable. */
export function deriveMarkdown(
  draft: Draft,
  parts: Scheme['markdown'] = {},
): Record<string, string> {
  const properties: Record<string, string> = {};
  const isExact = draft.isKept('syntax-comment');

  for (const [part, given] of Object.entries(parts) as [MarkdownPart, TextColors][]) {
    if (!given.color && !given.background) continue;
    const color = over(given.color ?? draft.colors.foreground, draft.background);
    let ground = given.background && over(given.background, draft.background);
    // Highlighted code keeps the theme's syntax colours, which must stay readable in the block.
    if (ground && part === 'code-block' && !isExact) {
      const least = contrast(draft.ink, ...draft.grounds);
      if (contrast(draft.ink, ground) < least) ground = draft.colors.raised;
    }
    const readable = ground
      ? draft.standOut(color, TEXT_CONTRAST, [ground], inkFor(ground))
      : draft.standOut(color, TEXT_CONTRAST, draft.grounds);
    properties[`--nemo-markdown-${part}-color`] =
      isExact || lines.includes(part) ? color : readable;
    if (ground) properties[`--nemo-markdown-${part}-background`] = ground;
  }
  return properties;
}
