import { html, nothing, type TemplateResult } from 'lit';
import type { MarkedToken, Token, Tokens } from 'marked';
import square from '../generated/glyphs/square.js';
import squareCheck from '../generated/glyphs/square-check.js';
import { glyph } from '../internal/glyph.js';
import { defineWords } from '../internal/words.js';
import { decodeEntities } from './entities.js';

/** Says which URL to use for a link or an image, if any. */
export interface UrlPolicy {
  link(url: string): string | undefined;
  image(url: string): string | undefined;
}

/** Draws a fenced block in its own way, or returns nothing to leave it as code. */
export type CodeRenderer = (language: string, text: string, isGrowing: boolean) => unknown;

/** Anything nested deeper is shown as it is written. */
const MAX_DEPTH = 40;

const CLOSED_FENCE = /\n {0,3}(```+|~~~+)\s*$/;

const headings = [
  (content: unknown) => html`<h1 part="heading h1">${content}</h1>`,
  (content: unknown) => html`<h2 part="heading h2">${content}</h2>`,
  (content: unknown) => html`<h3 part="heading h3">${content}</h3>`,
  (content: unknown) => html`<h4 part="heading h4">${content}</h4>`,
  (content: unknown) => html`<h5 part="heading h5">${content}</h5>`,
  (content: unknown) => html`<h6 part="heading h6">${content}</h6>`,
];

const word = defineWords('markdown', { done: 'Done', open: 'To do' });

function renderTaskMark(isDone: boolean): TemplateResult {
  const state = isDone ? 'done' : 'open';
  const box = glyph(isDone ? squareCheck : square);
  return html`<span class="mark ${state}" role="img" aria-label=${word(state)}>${box}</span>`;
}

/** Turns tokens into templates. No text is ever parsed as HTML, so there is nothing to sanitise. */
export class TokenRenderer {
  #depth = 0;

  constructor(
    private readonly urls: UrlPolicy,
    private readonly renderCode: CodeRenderer,
  ) {}

  render(token: Token): unknown {
    if (this.#depth > MAX_DEPTH) return token.raw;
    this.#depth++;
    try {
      return token.type === 'plain'
        ? html`<p class="plain">${token.raw}</p>`
        : this.#token(token as MarkedToken);
    } finally {
      this.#depth--;
    }
  }

  #all(tokens: Token[]): unknown[] {
    return tokens.map((token) => this.render(token));
  }

  #token(token: MarkedToken): unknown {
    switch (token.type) {
      case 'heading':
        return headings[token.depth - 1]!(this.#all(token.tokens));
      case 'paragraph':
        return html`<p part="paragraph">${this.#all(token.tokens)}</p>`;
      case 'blockquote':
        return html`<blockquote part="quote">${this.#all(token.tokens)}</blockquote>`;
      case 'code': {
        const language = token.lang?.split(/\s/)[0];
        const custom = this.renderCode(language ?? '', token.text, !CLOSED_FENCE.test(token.raw));
        if (custom !== undefined) return custom;
        return html`<nemo-code
          part="code-block"
          .content=${token.text}
          .language=${language}
        ></nemo-code>`;
      }
      case 'list':
        return this.#list(token);
      case 'table':
        return this.#table(token);
      case 'hr':
        return html`<hr part="rule" />`;
      case 'strong':
        return html`<strong part="strong">${this.#all(token.tokens)}</strong>`;
      case 'em':
        return html`<em part="emphasis">${this.#all(token.tokens)}</em>`;
      case 'del':
        return html`<del>${this.#all(token.tokens)}</del>`;
      case 'codespan':
        return html`<code part="code">${token.text}</code>`;
      case 'link':
        return this.#link(token.href, token.title, this.#all(token.tokens));
      case 'image':
        return this.#image(token);
      case 'br':
        return html`<br />`;
      case 'html':
        return this.#html(token);
      case 'text':
        return token.tokens ? this.#all(token.tokens) : decodeEntities(token.raw);
      case 'escape':
        return token.text;
      case 'checkbox':
        return renderTaskMark(token.checked);
      default:
        return nothing;
    }
  }

  /** HTML stays text, but for comments, and for the line break that tables cannot do without. */
  #html({ raw, block }: Tokens.HTML | Tokens.Tag): unknown {
    const text = raw.trim();
    if (/^<br ?\/?>$/i.test(text)) return html`<br />`;
    if (text.startsWith('<!--') && text.indexOf('-->') === text.length - 3) return nothing;
    return block ? html`<p class="plain">${text}</p>` : raw;
  }

  #list({ ordered, start, items }: Tokens.List): TemplateResult {
    const rows = items.map(
      ({ task, tokens }) => html`<li class=${task ? 'task' : nothing}>${this.#all(tokens)}</li>`,
    );
    return ordered
      ? html`<ol part="list" start=${start}>
          ${rows}
        </ol>`
      : html`<ul part="list">
          ${rows}
        </ul>`;
  }

  #table({ header, rows }: Tokens.Table): TemplateResult {
    const cell = ({ header: isHeader, align, tokens }: Tokens.TableCell): TemplateResult =>
      isHeader
        ? html`<th class=${align ?? ''}>${this.#all(tokens)}</th>`
        : html`<td class=${align ?? ''}>${this.#all(tokens)}</td>`;
    const row = (cells: Tokens.TableCell[]): TemplateResult =>
      html`<tr>
        ${cells.map(cell)}
      </tr>`;
    return html`<div class="scroller" tabindex="0">
      <table part="table">
        <thead>
          ${row(header)}
        </thead>
        <tbody>
          ${rows.map(row)}
        </tbody>
      </table>
    </div>`;
  }

  #link(url: string, title: string | null | undefined, content: unknown): unknown {
    const href = this.urls.link(decodeEntities(url));
    if (!href) return content;
    const target = new URL(href).origin === location.origin ? nothing : '_blank';
    const tooltip = title ? decodeEntities(title) : nothing;
    // prettier-ignore
    return html`<a part="link" href=${href} target=${target} rel="noopener noreferrer" title=${tooltip}>${content}</a>`;
  }

  /** An image that may not be fetched becomes a link to it, which the reader is free to follow. */
  #image({ href, title, text }: Tokens.Image): unknown {
    const alt = decodeEntities(text);
    const src = this.urls.image(decodeEntities(href));
    if (!src) return this.#link(href, title, alt || href);
    const tooltip = title ? decodeEntities(title) : nothing;
    // prettier-ignore
    return html`<img part="image" loading="lazy" referrerpolicy="no-referrer" src=${src} alt=${alt} title=${tooltip} />`;
  }
}
