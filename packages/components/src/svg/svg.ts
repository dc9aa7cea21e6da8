import { Task, TaskStatus } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import imageOff from '../generated/glyphs/image-off.js';
import { emit } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { missingPictureStyles } from '../internal/missing-picture.styles.js';
import { NemoElement } from '../internal/nemo-element.js';
import { transportOf } from '../internal/transport.js';
import { UrlGate } from '../internal/url-gate.js';
import { toText } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import type { Drawing } from './sanitize.js';
import { canvasStyles, styles } from './svg.styles.js';

const word = defineWords('svg', {
  missing: 'No SVG',
  failed: 'Could not draw the SVG. {cause}',
  refused: 'Its address is not allowed.',
  status: 'The server answered {status}.',
});

/**
 * @summary A drawing from SVG markup or a file, with its scripts and outside references removed.
 * It can paint with `currentColor` and with the theme's custom properties.
 * @tag nemo-svg
 * @configText content
 * @csspart frame - The box that the drawing stays inside.
 * @csspart fallback - What shows when there is nothing to draw.
 * @fires click - The user pressed it.
 * @fires nemo-hover - The pointer came or went. `detail.value` is `hover` or `hover_end`.
 * @fires nemo-url - It is about to load `src`, or an image in the drawing. Cancel this to refuse.
 */
export class NemoSvg extends NemoElement {
  static override styles = [missingPictureStyles, styles];

  /** The URL of an SVG file. It wins over `content`. */
  @property() src?: string;
  /** The markup, from `<svg` on. */
  @property() content?: string;
  /** What it shows, in words. */
  @property() label?: string;
  /** Makes it a button that the keyboard can press too. Give it a `label`. */
  @property({ type: Boolean }) interactive?: boolean;

  readonly #gate = new UrlGate(this);
  readonly #drawing = new Task(this, {
    args: () => [this.src, this.src ? '' : toText(this.content), this.#gate.epoch] as const,
    task: ([src, content], { signal }) => this.#load(src, content, signal),
  });

  constructor() {
    super();
    this.addEventListener('pointerenter', () => emit(this, 'nemo-hover', { value: 'hover' }));
    this.addEventListener('pointerleave', () => emit(this, 'nemo-hover', { value: 'hover_end' }));
  }

  async #fetch(src: string, signal: AbortSignal): Promise<string> {
    const url = this.#gate.ask(src, 'image');
    if (!url) throw new Error(word('refused'));
    const response = await transportOf(this).fetch(url, { signal });
    if (!response.ok) throw new Error(word('status', { status: response.status }));
    return response.text();
  }

  async #load(
    src: string | undefined,
    content: string,
    signal: AbortSignal,
  ): Promise<Drawing | null> {
    if (!src && !content.trim()) return null;
    const [{ sanitize }, markup] = await Promise.all([
      import('./sanitize.js'),
      src ? this.#fetch(src, signal) : content,
    ]);
    signal.throwIfAborted();
    return sanitize(markup, (url) => this.#gate.ask(url, 'image'));
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    // A failure is drawn, so it is no failure of the update.
    await this.#drawing.taskComplete.catch(() => undefined);
    return super.getUpdateComplete();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    this.click();
  }

  protected override render(): TemplateResult {
    const { status, value, error } = this.#drawing;
    if (status === TaskStatus.ERROR || (status === TaskStatus.COMPLETE && !value)) {
      const text = error ? word('failed', { cause: (error as Error).message }) : word('missing');
      return html`<div part="fallback">${glyph(imageOff)}${text}</div>`;
    }
    const isSized = (this.width ?? this.height ?? this.flex) != null;
    return html`<div
      part="frame"
      role=${this.interactive ? 'button' : this.label ? 'img' : nothing}
      tabindex=${this.interactive ? 0 : nothing}
      aria-label=${this.label || nothing}
      @keydown=${this.#onKeyDown}
    >
      <div class="canvas ${isSized ? 'sized' : ''}"></div>
    </div>`;
  }

  protected override updated(): void {
    const canvas = this.renderRoot.querySelector('.canvas');
    const drawing = this.#drawing.value;
    if (!canvas || !drawing) return;
    const root = canvas.shadowRoot ?? canvas.attachShadow({ mode: 'open' });
    if (root.firstChild === drawing.svg) return;
    root.adoptedStyleSheets = [canvasStyles.styleSheet!, drawing.sheet];
    root.replaceChildren(drawing.svg);
  }
}
