import type { ColorRole } from '@nemo-web/themes/tokens';
import { html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import user from '../generated/glyphs/user.js';
import type { Declarations } from '../internal/box.js';
import { glyph } from '../internal/glyph.js';
import { toLength } from '../internal/length.js';
import { NemoElement } from '../internal/nemo-element.js';
import { color } from '../internal/tokens.js';
import { UrlGate } from '../internal/url-gate.js';
import { toText } from '../internal/values.js';
import { styles } from './avatar.styles.js';
import { initialsOf } from './initials.js';

const SIZES: Record<string, number> = { xs: 20, sm: 24, md: 32, lg: 40, xl: 56 };
const HUES = 7;

/** The same name gets the same colour wherever it appears. */
function hueOf(name: string): string {
  const hash = [...name].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 9973, 0);
  return color(name ? (`chart-${(hash % HUES) + 1}` as ColorRole) : 'border-strong').cssText;
}

/**
 * @summary A round picture of a person or a team, or their initials.
 * @tag nemo-avatar
 * @configText name
 * @csspart image - The picture.
 * @csspart initials - The letters that show without one.
 * @fires nemo-url - It is about to load `src`. Cancel this to refuse, or replace `detail.url`.
 */
export class NemoAvatar extends NemoElement {
  static override styles = styles;

  /** Whom it stands for. */
  @property() name: string = '';
  /** The picture's URL. If that fails, the initials show. */
  @property() src?: string;
  /** `xs`, `sm`, `md`, `lg`, `xl`, or pixels. Unset, it is `md`: 32px. */
  @property() size?: number | string;

  @state() private failedUrl?: string;
  readonly #gate = new UrlGate(this);

  protected override affectsStyles(name: PropertyKey): boolean {
    return name === 'name' || name === 'size' || super.affectsStyles(name);
  }

  protected override hostStyles(): Declarations {
    const size = toLength(SIZES[this.size ?? 'md'] ?? this.size);
    return { ...super.hostStyles(), '--_size': size, '--_hue': hueOf(toText(this.name)) };
  }

  protected override willUpdate(): void {
    this.role = this.name ? 'img' : null;
    this.ariaLabel = toText(this.name) || null;
  }

  protected override render(): TemplateResult {
    const url = this.#gate.ask(this.src, 'image');
    if (url && url !== this.failedUrl) {
      return html`<img part="image" src=${url} alt="" @error=${() => (this.failedUrl = url)} />`;
    }
    const initials = initialsOf(toText(this.name));
    return initials ? html`<span part="initials">${initials}</span>` : glyph(user);
  }
}
