import { own, type AppSpec, type ConnectionSpec } from '@nemo-web/config';
import type { SourceDriver } from '@nemo-web/sources/driver';
import { Rows } from '@nemo-web/sources/rows';
import { RunningSource } from '@nemo-web/sources/source';
import type { App } from '../app/app.js';
import { fingerprint } from '../view/match.js';

const DRIVERS: Record<string, () => Promise<SourceDriver>> = {
  timer: async () => (await import('@nemo-web/sources/timer')).timerSource,
  http: async () => (await import('@nemo-web/sources/http')).httpSource,
};

/** The running sources of an app. */
export class Sources {
  readonly #running = new Map<string, { spec: ConnectionSpec; source: RunningSource }>();

  constructor(private readonly app: App) {}

  async prepare(_spec: AppSpec): Promise<void> {}

  /** Starts the sources that are new or changed, and stops those that are gone. */
  run(spec: AppSpec | undefined): void {
    const wanted = new Map(spec?.sources.map((source) => [source.name, source]));
    for (const [name, running] of this.#running) {
      if (fingerprint(wanted.get(name)) === fingerprint(running.spec)) continue;
      running.source.stop();
      this.#running.delete(name);
    }
    for (const source of wanted.values()) if (!this.#running.has(source.name)) this.#start(source);
  }

  refresh(name: string | undefined): void {
    this.#running.get(name ?? '')?.source.onRefresh?.();
  }

  stop(): void {
    this.run(undefined);
  }

  #start(spec: ConnectionSpec): void {
    const { name, type, options, at } = spec;
    const { store, network, problems, plugins } = this.app;
    const fromPlugin = plugins?.sourceTypes.get(type);
    const driver = fromPlugin ? async () => fromPlugin : own(DRIVERS, type);
    if (!driver) {
      problems.report({
        severity: 'warning',
        code: 'unsupported',
        message: `A ${type} source cannot run here.`,
        ...at,
      });
      return;
    }
    const rows = new Rows(options);
    const source = new RunningSource(driver, options, network, {
      message(value, time) {
        rows.add(value, time);
        store.set(['data', name], rows.value);
        if (rows.historyLength > 0) store.set(['history', name], rows.history);
      },
      status: (status) => store.set(['status', name], status),
    });
    this.#running.set(name, { spec, source });
  }
}
