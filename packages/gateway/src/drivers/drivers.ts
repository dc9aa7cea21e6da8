import { readFile } from 'node:fs/promises';
import { toText } from '@nemo-web/config/internal';
import { MAX_MESSAGE_SIZE, type Transport } from '@nemo-web/sources/internal/driver';
import { createDrivers, type Drivers } from '@nemo-web/sources/internal/drivers';
import type { OpenLink } from '@nemo-web/sources/internal/link';
import { WebSocket as NodeSocket } from 'ws';
import { causeOf } from '../compile-file.js';
import { commandSink, commandSource } from './command.js';
import { nodeFetch } from './fetch.js';
import { fileSource, locate } from './file.js';
import { settingsSink, settingsSource } from './settings.js';

const PING_INTERVAL = 15_000;

/** Ends a socket whose other end has gone without a word. */
function endWhenSilent(socket: NodeSocket): void {
  let heard = true;
  const timer = setInterval(() => {
    if (!heard) return socket.terminate();
    heard = false;
    socket.ping();
  }, PING_INTERVAL);
  for (const event of ['pong', 'message']) socket.on(event, () => (heard = true));
  socket.once('close', () => clearInterval(timer));
}

export const nodeTransport: Transport = {
  resolve: (url) => url,
  fetch: nodeFetch,
  openSocket(url, protocols, headers) {
    const socket = new NodeSocket(url, protocols, { headers, maxPayload: MAX_MESSAGE_SIZE });
    socket.once('open', () => endWhenSilent(socket));
    return socket as unknown as WebSocket;
  },
};

/** `ca`, `cert` and `private_key` are PEM text, or the paths of files that hold it. */
function withCertificates(open: OpenLink, folder: string): OpenLink {
  return async (given, context) => {
    const options = { ...given };
    for (const name of ['ca', 'cert', 'private_key']) {
      const text = toText(options[name]);
      if (!text || text.includes('-----BEGIN')) continue;
      options[name] = await readFile(locate(text, folder), 'utf8').catch((error: unknown) => {
        throw new Error(`The file of \`${name}\` cannot be read: ${causeOf(error)}.`);
      });
    }
    return open(options, context);
  };
}

async function loadNats(): Promise<OpenLink> {
  const [{ natsLinks }, { connect }] = await Promise.all([
    import('@nemo-web/sources/internal/nats'),
    import('@nats-io/transport-node'),
  ]);
  return natsLinks(connect);
}

/** Every driver, for an app whose config is in `folder`. */
export function nodeDrivers(folder: string): Drivers {
  const links = {
    mqtt: async () =>
      withCertificates((await import('@nemo-web/sources/internal/mqtt')).openMqtt, folder),
    nats: async () => withCertificates(await loadNats(), folder),
    redis: async () => withCertificates((await import('./redis.js')).openRedis, folder),
  };
  const drivers = createDrivers(links, {
    file: async () => fileSource(folder),
    command: async () => commandSource(folder),
    settings: async () => settingsSource,
  });
  drivers.sinks.settings = async () => settingsSink;
  drivers.sinks.command = async () => commandSink(folder);
  drivers.sinks.lua = async () => (await import('./lua.js')).luaSink;
  return drivers;
}
