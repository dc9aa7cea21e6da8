import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { Clock } from './clock.js';
import { emit } from './events.js';
import { formatRelative } from './format.js';
import { NemoElement } from './nemo-element.js';
import { toText, toTime } from './values.js';
import { defineWords } from './words.js';

/** How the source of an element's data is doing. */
export interface DataStatus {
  state: 'connecting' | 'live' | 'stale' | 'failed';
  error?: string;
  /** Nothing is on its way yet, as before a row is chosen. It shows as empty, not as loading. */
  waiting?: boolean;
  /** When the last value came, in epoch milliseconds. */
  updatedAt?: number;
}

export type DataState = 'ready' | 'loading' | 'empty' | 'failed' | 'stale';

/** The shape that stands in for data on its way. */
export type Skeleton = 'rows' | 'block';

const word = defineWords('data', {
  loading: 'Loading',
  empty: 'No data',
  failed: 'Could not load the data',
  retry: 'Retry',
  stale: 'Out of date',
  updated: 'Updated {age}',
});

/** What to show. A value that has arrived is never taken away by a later failure. */
export function dataState(status: DataStatus | null | undefined, hasData: boolean): DataState {
  const state = status?.state;
  if (hasData) return state === 'stale' || state === 'failed' ? 'stale' : 'ready';
  if (state === 'connecting' && !status?.waiting) return 'loading';
  return state === 'failed' || (state === 'stale' && status?.error) ? 'failed' : 'empty';
}

/**
 * The base of elements that show data, with the four states of the design. Add `dataStateStyles`,
 * and give the class `stale` to what should be dimmed.
 *
 * @fires nemo-retry - The reader asked for the data to be fetched again.
 * @csspart placeholder - What stands in while data is loading, missing or failed.
 * @csspart notice - The line that says how old stale data is.
 */
export class DataElement extends NemoElement {
  /** How the source of the data is doing. It chooses the loading, failed and stale states. */
  @property({ type: Object }) status?: DataStatus;
  /** What to say when there is no data. */
  @property({ attribute: 'empty-text' }) emptyText?: string;

  protected readonly clock = new Clock(this);

  #renderRetry(): TemplateResult {
    const retry = (): boolean => emit(this, 'nemo-retry');
    return html`<button class="action" @click=${retry}>${word('retry')}</button>`;
  }

  /** What takes the data's place in the loading, empty and failed states. */
  protected renderPlaceholder(
    state: DataState,
    skeleton: Skeleton,
    emptyText = this.emptyText || word('empty'),
  ): TemplateResult | typeof nothing {
    switch (state) {
      case 'loading':
        return html`<div part="placeholder" role="status" aria-label=${word('loading')}>
          <div class="skeleton ${skeleton}"></div>
        </div>`;
      case 'empty':
        return html`<div part="placeholder" role="status">${emptyText}</div>`;
      case 'failed':
        return html`<div part="placeholder" role="alert">
          <strong>${word('failed')}</strong>
          <span class="cause">${toText(this.status?.error)}</span>
          ${this.#renderRetry()}
        </div>`;
      default:
        return nothing;
    }
  }

  /** The age of stale data and the cause, if known. */
  protected renderNotice(state: DataState): TemplateResult | typeof nothing {
    if (state !== 'stale') return nothing;
    const updatedAt = toTime(this.status?.updatedAt);
    const error = toText(this.status?.error);
    if (updatedAt) this.clock.tick();
    // The age changes every second, so it stays outside the live region.
    const age = updatedAt ? word('updated', { age: formatRelative(updatedAt) }) : '';
    return html`<div part="notice">
      <strong role="status">${word('stale')}</strong>
      <span title=${error || nothing}>${[age, error].filter(Boolean).join(' · ')}</span>
      ${this.#renderRetry()}
    </div>`;
  }
}
