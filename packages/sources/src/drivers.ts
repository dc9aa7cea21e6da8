import type { SourceDriver } from './driver.js';
import type { OpenLink } from './link.js';
import type { SinkDriver } from './sink.js';

/** Drivers by type. Each is fetched when a source or a sink first needs it. */
export interface Drivers {
  sources: Record<string, () => Promise<SourceDriver>>;
  sinks: Record<string, () => Promise<SinkDriver>>;
}

/** The drivers that run anywhere, with more or better ones where the platform has them. */
export function createDrivers(
  moreLinks: Record<string, () => Promise<OpenLink>> = {},
  moreSources: Drivers['sources'] = {},
): Drivers {
  const links: typeof moreLinks = {
    websocket: async () => (await import('./websocket.js')).openWebSocket,
    mqtt: async () => (await import('./mqtt.js')).openMqtt,
    nats: async () => (await import('./nats.js')).natsLinks(),
    ...moreLinks,
  };
  const drivers: Drivers = {
    sources: {
      timer: async () => (await import('./timer.js')).timerSource,
      http: async () => (await import('./http.js')).httpSource,
      sse: async () => (await import('./sse.js')).sseSource,
      file: async () => (await import('./file-url.js')).fileUrlSource,
      ...moreSources,
    },
    sinks: { http: async () => (await import('./http.js')).httpSink },
  };
  for (const [type, load] of Object.entries(links)) {
    drivers.sources[type] = async () => (await import('./link.js')).linkSource(await load());
    drivers.sinks[type] = async () => (await import('./sink.js')).linkSink(await load());
  }
  return drivers;
}
