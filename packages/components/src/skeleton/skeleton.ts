import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { NemoElement } from '../internal/nemo-element.js';
import { styles } from './skeleton.styles.js';

export type SkeletonShape = 'text' | 'block' | 'circle';

const MAX_LINES = 100;

/**
 * @summary Holds the place of content that is on its way. Screen readers skip it.
 * @tag nemo-skeleton
 * @csspart shape - A line, the block or the circle.
 */
export class NemoSkeleton extends NemoElement {
  static override styles = styles;

  /** Lines of text, a block that fills `width` and `height`, or a circle as wide as `width`. */
  @property({ reflect: true, useDefault: true }) shape: SkeletonShape = 'text';
  /** How many lines of text it stands for. */
  @property({ type: Number }) lines: number = 1;

  protected override render(): TemplateResult[] {
    const shape = this.shape === 'block' || this.shape === 'circle' ? this.shape : 'text';
    const length = shape === 'text' ? Math.min(MAX_LINES, Math.max(1, this.lines) || 1) : 1;
    return Array.from({ length }, () => html`<div part="shape" class=${shape}></div>`);
  }
}
