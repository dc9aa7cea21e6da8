import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { NemoBreadcrumbItem } from '../breadcrumb-item/breadcrumb-item.js';
import { ChildWatcher } from '../internal/child-watcher.js';
import { isHidden } from '../internal/composite.js';
import { emit } from '../internal/events.js';
import { NemoElement } from '../internal/nemo-element.js';
import { childrenOf } from '../internal/children.js';
import { isRecord, toList, toText } from '../internal/values.js';
import { defineWords } from '../internal/words.js';
import { styles } from './breadcrumb.styles.js';

export interface BreadcrumbEntry {
  label: string;
  route?: string;
  router?: string;
  href?: string;
}

const word = defineWords('breadcrumb', { label: 'Breadcrumb' });

function renderEntry(entry: unknown): TemplateResult {
  const { label, route, router, href } = isRecord(entry) ? entry : { label: entry };
  return html`<nemo-breadcrumb-item
    part="item"
    .label=${toText(label)}
    .route=${toText(route) || undefined}
    .router=${toText(router)}
    .href=${toText(href)}
  ></nemo-breadcrumb-item>`;
}

/**
 * @summary The way from the top of an app to the current page.
 * @tag nemo-breadcrumb
 * @slot - `<nemo-breadcrumb-item>` children.
 * @csspart list - The row of steps.
 * @csspart item - A step drawn from `items`.
 * @fires nemo-select - The user pressed a step. `detail` has its label as `value`, and `index`.
 */
export class NemoBreadcrumb extends NemoElement {
  static override styles = styles;

  /** The steps: text, or `{ label, route, router, href }`. They come before any children. */
  @property({ type: Array }) items?: (string | BreadcrumbEntry)[];
  /** Makes each step before the last a button, even one with no route or URL. */
  @property({ type: Boolean }) selectable?: boolean;
  /** Its name for screen readers. Unset, "Breadcrumb". */
  @property() label?: string;

  constructor() {
    super();
    new ChildWatcher(this);
  }

  get #steps(): NemoBreadcrumbItem[] {
    const drawn = this.renderRoot.querySelectorAll('nemo-breadcrumb-item');
    return [...drawn, ...childrenOf(this, 'nemo-breadcrumb-item')].filter(
      (step) => !isHidden(step),
    );
  }

  #onClick(event: Event): void {
    const index = this.#steps.indexOf(event.target as NemoBreadcrumbItem);
    const step = this.#steps[index];
    if (!step?.isPressable || step.disabled) return;
    emit(this, 'nemo-select', { value: step.label || step.textContent.trim(), index });
  }

  protected override render(): TemplateResult {
    return html`<nav aria-label=${this.label || word('label')}>
      <div part="list" role="list" @click=${this.#onClick}>
        ${toList<unknown>(this.items).map(renderEntry)}<slot></slot>
      </div>
    </nav>`;
  }

  protected override updated(): void {
    for (const [index, step] of this.#steps.entries()) {
      step.current = index === this.#steps.length - 1;
      step.selectable = Boolean(this.selectable);
    }
  }
}
