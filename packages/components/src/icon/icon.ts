import { nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Declarations } from '../internal/box.js';
import { resolveColor, type Color } from '../internal/color.js';
import { glyph } from '../internal/glyph.js';
import { NemoElement } from '../internal/nemo-element.js';
import { toLength } from '../internal/length.js';
import { styles } from './icon.styles.js';

const SIZES: Record<string, number> = { xs: 12, sm: 14, md: 16, lg: 20, xl: 24 };

/** Icons fetched before, which draw with no flicker. */
const fetched = new Map<string, string>();

/**
 * @summary Any Lucide icon, by name. It is fetched on first use, from beside the library's code.
 * @tag nemo-icon
 * @configText name
 * @cssproperty --nemo-icon-size - Width and height, where `size` is unset. Defaults to 16px.
 * @cssproperty --nemo-icon-stroke - Line width on the 24-unit grid. Defaults to 1.75.
 */
export class NemoIcon extends NemoElement {
  static override styles = styles;

  /** A Lucide name, such as `circle-check`. An unknown name draws `info`. */
  @property() name: string = '';
  /** `xs`, `sm`, `md`, `lg`, `xl`, or pixels. */
  @property() size?: number | string;
  /** Colour of the lines. Unset, it is that of the text around. */
  @property() color?: Color;
  /** What the icon means, for screen readers. Without one they skip it. */
  @property() label?: string;

  @state() private path?: string;
  #loading?: Promise<void>;

  protected override affectsStyles(name: PropertyKey): boolean {
    return name === 'size' || name === 'color' || super.affectsStyles(name);
  }

  protected override hostStyles(): Declarations {
    return {
      ...super.hostStyles(),
      color: resolveColor(this.color),
      '--nemo-icon-size': toLength(SIZES[this.size ?? ''] ?? this.size),
    };
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('label')) {
      this.role = this.label ? 'img' : null;
      this.ariaLabel = this.label || null;
    }
    if (!changed.has('name')) return;
    const name = String(this.name ?? '');
    this.path = fetched.get(name);
    if (name && !this.path) this.#loading = this.#load(name);
  }

  async #load(name: string): Promise<void> {
    try {
      const { findIcon } = await import('./library.js');
      fetched.set(name, await findIcon(name));
      this.path = fetched.get(String(this.name ?? ''));
    } catch (error) {
      console.warn(`The icon "${name}" could not be fetched.`, error);
    }
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  protected override render(): TemplateResult | typeof nothing {
    return this.path ? glyph(this.path) : nothing;
  }
}
