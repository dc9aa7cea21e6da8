import '@nemo-web/components/data-view';
import type { NemoDataView } from '@nemo-web/components/data-view';
import '@nemo-web/components/table';
import type { NemoTable } from '@nemo-web/components/table';
import type { ConnectionSpec } from '@nemo-web/config';
import type { NemoApp } from '@nemo-web/runtime';
import { byId } from '../shell/dom.js';

/** Shows what a running app has in its store, and how each of its sources is doing. */
export class Inspector {
  sources: ConnectionSpec[] = [];
  readonly #store = byId<NemoDataView>('store');
  readonly #states = byId<NemoTable>('states');

  constructor() {
    const tones = {
      live: 'success',
      connecting: 'info',
      stale: 'warning',
      failed: 'danger',
      idle: 'neutral',
    } as const;
    this.#states.columns = [
      { key: 'name', label: 'Source' },
      { key: 'type', label: 'Type', muted: true },
      { key: 'state', label: 'State', format: 'status', tones },
      { key: 'updatedAt', label: 'Updated', format: 'time' },
      { key: 'error', label: 'Error' },
    ];
  }

  refresh(app: NemoApp): void {
    const histories = this.sources
      .filter(({ options }) => options.history)
      .map(({ name }) => [name, app.getData(`history.${name}`)]);
    const history = histories.length > 0 && { history: Object.fromEntries(histories) };
    this.#store.data = { data: app.getData() ?? {}, ...history };
    this.#states.data = this.sources.map(({ name, type }) => ({
      name,
      type,
      state: 'idle',
      ...(app.getData(`status.${name}`) as object | undefined),
    }));
  }
}
