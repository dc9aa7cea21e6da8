import { html, type TemplateResult } from 'lit';

/**
 * Draws an icon that is part of an element, with no fetch. Import its path from
 * `../generated/glyphs/<lucide-name>.js`; `npm run generate` writes each file that is imported.
 */
export function glyph(path: string): TemplateResult {
  return html`<svg class="glyph" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}
