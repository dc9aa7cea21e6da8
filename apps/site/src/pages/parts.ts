// Pieces of markup that several pages use.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseInline } from 'marked';
import { escapeHtml, html, Html } from './html.js';

export function code(text: string, language: string): Html {
  const attribute = `language="${escapeHtml(language)}"`;
  return new Html(`<nemo-code ${attribute}>${escapeHtml(text)}</nemo-code>`);
}

/** One line of the repository's own Markdown. */
export function inline(markdown = ''): Html {
  return new Html(parseInline(markdown, { async: false }));
}

export function plainText(markdown = ''): string {
  return markdown.replaceAll('`', '').replace(/\s+/g, ' ');
}

export function icon(name: string): Html {
  return html`<nemo-icon name="${name}"></nemo-icon>`;
}

/** An icon of the frame, which is in the page itself so that it does not blink at each link. */
export function glyph(name: string): Html {
  const file = createRequire(import.meta.url).resolve(`lucide-static/icons/${name}.svg`);
  const [, shapes] = /<svg[^>]*>([^]*)<\/svg>/.exec(readFileSync(file, 'utf8'))!;
  return html`<svg class="glyph" viewBox="0 0 24 24" aria-hidden="true">${new Html(shapes!)}</svg>`;
}

export function heading(level: number, id: string, content: Html | string): Html {
  const link = html`<a href="#${id}">${content}</a>`;
  return new Html(`<h${level} id="${escapeHtml(id)}">${link.text}</h${level}>`);
}

/** A table in a box that scrolls sideways, which the keyboard must be able to reach. */
export function table(label: string, head: (Html | string)[], rows: (Html | string)[][]): Html {
  const isBlank = (cell: Html | string): boolean => !(cell instanceof Html ? cell.text : cell);
  return html`<div class="table" role="group" aria-label="${label}" tabindex="0">
    <table>
      <thead>
        <tr>
          ${head.map((cell) => (isBlank(cell) ? html`<td></td>` : html`<th>${cell}</th>`))}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (cells) =>
            html`<tr>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

export interface Card {
  href: string;
  title: string;
  text: Html | string;
  icon?: string;
  note?: Html;
}

export function cards(list: Card[]): Html {
  const items = list.map(
    (card) =>
      html`<li>
        <a href="${card.href}">
          ${card.icon && html`<span class="tile">${icon(card.icon)}</span>`}
          <strong>${card.title}</strong>
          <span class="text">${card.text}</span>
          ${card.note}
        </a>
      </li>`,
  );
  return html`<ul class="cards">
    ${items}
  </ul>`;
}

export function sourceTabs(
  label: string,
  files: [name: string, source: Html][],
  actions?: Html,
): Html {
  return html`<nemo-tabs class="sources" size="sm" label="${label}">
    ${files.map(([name, source]) => html`<nemo-tab-item label="${name}">${source}</nemo-tab-item>`)}
    ${actions}
  </nemo-tabs>`;
}
