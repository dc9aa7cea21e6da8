import { html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import imageOff from '../generated/glyphs/image-off.js';
import { emit } from '../internal/events.js';
import { glyph } from '../internal/glyph.js';
import { missingPictureStyles } from '../internal/missing-picture.styles.js';
import { NemoElement } from '../internal/nemo-element.js';
import { UrlGate } from '../internal/url-gate.js';
import { defineWords } from '../internal/words.js';
import { styles } from './image.styles.js';

export type ImageFit = 'contain' | 'cover' | 'fill';

const word = defineWords('image', { missing: 'No image' });

/**
 * @summary A picture. With no source, or one that fails, it shows its `alt` text.
 * @tag nemo-image
 * @csspart image - The native image.
 * @csspart fallback - What shows in its place.
 * @fires load - The picture has arrived.
 * @fires error - The picture could not be loaded.
 * @fires nemo-url - It is about to load `src`. Cancel this to refuse, or replace `detail.url`.
 */
export class NemoImage extends NemoElement {
  static override styles = [missingPictureStyles, styles];

  /** The picture's URL. */
  @property() src?: string;
  /** What it shows, in words. Leave it empty for a decoration. */
  @property() alt: string = '';
  /** How it fills a box of another shape. */
  @property() fit: ImageFit = 'contain';

  @state() private failedUrl?: string;
  readonly #gate = new UrlGate(this);

  #onError(url: string): void {
    this.failedUrl = url;
    emit(this, 'error');
  }

  protected override render(): TemplateResult {
    const url = this.#gate.ask(this.src, 'image');
    if (!url || url === this.failedUrl) {
      return html`<div part="fallback">${glyph(imageOff)}${this.alt || word('missing')}</div>`;
    }
    const isSized = (this.width ?? this.height ?? this.flex) != null;
    return html`<img
      part="image"
      class="${this.fit} ${isSized ? 'sized' : ''}"
      loading="lazy"
      src=${url}
      alt=${this.alt ?? ''}
      @load=${() => emit(this, 'load')}
      @error=${() => this.#onError(url)}
    />`;
  }
}
